package org.clockface.solver.junction;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Checks a slot plan against the resources of its movements. It shares no table with either search. */
final class PlanCheck {
    private PlanCheck() {}

    /** A fault here is a fault of the program, and no count may rest on it. */
    static SlotPlan verified(SlotPlan plan, List<Movement> movements, Set<String> separated) {
        List<String> faults = faults(plan, movements, separated);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("A slot plan is wrong: " + String.join("; ", faults));
        }
        return plan;
    }

    /** {@code separated} is empty, or names two movements that may share resources with each other. */
    static List<String> faults(SlotPlan plan, List<Movement> movements, Set<String> separated) {
        Map<String, List<JunctionRoute>> routes =
                movements.stream().collect(Collectors.toMap(Movement::name, Movement::routes));
        Map<String, Integer> placed = new HashMap<>();
        List<String> faults = new ArrayList<>();
        for (SlotPlan.Group group : plan.groups()) {
            Map<String, List<String>> holders = new HashMap<>();
            for (SlotPlan.Train train : group.trains()) {
                placed.merge(train.movement(), group.slots(), Integer::sum);
                if (!routes.getOrDefault(train.movement(), List.of()).contains(train.route())) {
                    faults.add(train.movement() + " takes a route that it does not have");
                }
                for (String resource : train.route().resources()) {
                    List<String> earlier = holders.computeIfAbsent(resource, key -> new ArrayList<>());
                    earlier.stream()
                            .filter(holder -> !separated.equals(Set.copyOf(List.of(holder, train.movement()))))
                            .forEach(holder ->
                                    faults.add(holder + " and " + train.movement() + " both need " + resource));
                    earlier.add(train.movement());
                }
            }
        }
        for (Movement movement : movements) {
            int trains = placed.getOrDefault(movement.name(), 0);
            if (trains != movement.trains()) {
                faults.add(movement.name() + " has " + trains + " trains in place of " + movement.trains());
            }
        }
        return faults;
    }
}
