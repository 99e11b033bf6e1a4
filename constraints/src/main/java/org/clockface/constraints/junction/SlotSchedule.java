package org.clockface.constraints.junction;

import ai.timefold.solver.core.api.domain.solution.PlanningEntityCollectionProperty;
import ai.timefold.solver.core.api.domain.solution.PlanningScore;
import ai.timefold.solver.core.api.domain.solution.PlanningSolution;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.score.buildin.bendable.BendableScore;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** The trains of a junction, and the slots that they may take. */
@PlanningSolution
public final class SlotSchedule {
    private List<Integer> slots = List.of();

    @PlanningEntityCollectionProperty
    private List<SlottedTrain> trains = List.of();

    @PlanningScore(bendableHardLevelsSize = 1, bendableSoftLevelsSize = SlotConstraints.SOFT_LEVELS)
    private @Nullable BendableScore score;

    /** For Timefold's cloning. */
    SlotSchedule() {}

    public SlotSchedule(int slots, List<SlottedTrain> trains) {
        this.slots = IntStream.range(0, slots).boxed().toList();
        this.trains = new ArrayList<>(trains);
    }

    @ValueRangeProvider
    public List<Integer> getSlots() {
        return slots;
    }

    public List<SlottedTrain> trains() {
        return Collections.unmodifiableList(trains);
    }

    public boolean isFreeOfConflicts() {
        return Objects.requireNonNull(score).hardScore(0) == 0;
    }

    /** Whether no conflict is left, no more than so many slots are used, and every train has its first route. */
    public boolean isIdeal(int fewestSlots) {
        BendableScore scored = Objects.requireNonNull(score);
        return isFreeOfConflicts()
                && -scored.softScore(SlotConstraints.SLOTS_LEVEL) <= fewestSlots
                && scored.softScore(SlotConstraints.ROUTES_LEVEL) == 0;
    }
}
