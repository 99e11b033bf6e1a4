package org.clockface.solver.junction;

import static org.assertj.core.api.Assertions.assertThat;

import ai.timefold.solver.core.api.score.buildin.bendable.BendableScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.clockface.constraints.junction.RouteChoice;
import org.clockface.constraints.junction.SlotSchedule;
import org.clockface.constraints.junction.SlottedTrain;
import org.junit.jupiter.api.Test;

class SlotConstraintsTest {
    private static final SolutionManager<SlotSchedule, BendableScore> MANAGER =
            SolutionManager.create(SolverFactory.<SlotSchedule>create(SlotPlanner.config()));

    private static final SlottedTrain A =
            new SlottedTrain(0, "A", List.of(new RouteChoice(0, Set.of("x")), new RouteChoice(1, Set.of("y"))));
    private static final SlottedTrain B = new SlottedTrain(1, "B", List.of(new RouteChoice(0, Set.of("x"))));

    private static Map<String, Integer> points(SlottedTrain... trains) {
        Map<String, Integer> points = new HashMap<>();
        MANAGER.analyze(new SlotSchedule(2, List.of(trains)))
                .constraintAnalyses()
                .forEach(constraint -> points.put(
                        constraint.constraintName(),
                        constraint.score().hardScore(0)
                                + Arrays.stream(constraint.score().softScores()).sum()));
        return points;
    }

    @Test
    void oneResourceInOneSlotIsAConflict() {
        assertThat(points(A.placed(0, 0), B.placed(0, 0)))
                .isEqualTo(Map.of("resource-conflict", -1, "slots-used", -1, "route-preference", 0, "full-slots", 4));
    }

    @Test
    void anotherSlotEndsTheConflict() {
        assertThat(points(A.placed(0, 0), B.placed(1, 0)))
                .isEqualTo(Map.of("resource-conflict", 0, "slots-used", -2, "route-preference", 0, "full-slots", 2));
    }

    @Test
    void anotherRouteEndsTheConflict() {
        assertThat(points(A.placed(0, 1), B.placed(0, 0)))
                .isEqualTo(Map.of("resource-conflict", 0, "slots-used", -1, "route-preference", -1, "full-slots", 4));
    }
}
