package org.clockface.solver.junction;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/**
 * All that is known about one layout. Apart from the counts by direction, it concerns the movements of the study's
 * direction.
 *
 * @param byDirection each direction on its own
 * @param together every direction at once
 * @param onAnyRoute the count without the junction's assumed routes; absent if those rule nothing out
 * @param reliefs every conflict, by the slots that removing it would save
 * @param withOneMoreTrain the count when each movement in turn gains a train
 */
public record LayoutStudy(
        JunctionLayout layout,
        List<Movement> movements,
        SlotSolution solution,
        Map<String, SlotCount> byDirection,
        SlotCount together,
        Optional<SlotCount> onAnyRoute,
        List<Relief> reliefs,
        Map<String, SlotCount> withOneMoreTrain,
        PatternSpread otherPatterns) {
    public LayoutStudy {
        movements = List.copyOf(movements);
        byDirection = Collections.unmodifiableMap(new LinkedHashMap<>(byDirection));
        reliefs = List.copyOf(reliefs);
        withOneMoreTrain = Collections.unmodifiableMap(new LinkedHashMap<>(withOneMoreTrain));
    }

    static LayoutStudy of(JunctionLayout layout, JunctionStudy.Options options) {
        double effort = options.effort();
        List<Movement> movements = options.direction().map(layout::movementsOf).orElse(layout.movements());
        SlotSolution solution = Slots.solve(movements, effort);
        Function<List<Movement>, SlotCount> count =
                some -> some.equals(movements) ? solution.count() : Slots.count(some, effort);
        Map<String, SlotCount> byDirection = new LinkedHashMap<>();
        layout.directions()
                .forEach(direction -> byDirection.put(direction, count.apply(layout.movementsOf(direction))));
        List<Movement> free = movements.stream().map(Movement::withAnyRoute).toList();
        WhatIfs whatIfs = new WhatIfs(movements, solution, effort);
        return new LayoutStudy(
                layout,
                movements,
                solution,
                byDirection,
                count.apply(layout.movements()),
                free.equals(movements) ? Optional.empty() : Optional.of(count.apply(free)),
                whatIfs.reliefs(),
                whatIfs.withOneMoreTrain(),
                whatIfs.otherPatterns(options.patterns(), options.seed()));
    }

    public int trains() {
        return movements.stream().mapToInt(Movement::trains).sum();
    }

    /** Against a slot for every train. */
    public int slotsSaved() {
        return trains() - solution.plan().size();
    }
}
