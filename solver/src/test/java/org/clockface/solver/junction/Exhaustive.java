package org.clockface.solver.junction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The fewest slots, by trying every possible slot after every other. It shares nothing with the method under test. */
final class Exhaustive {
    private Exhaustive() {}

    static int fewestSlots(List<Movement> movements, Set<String> separated) {
        List<List<SlotPlan.Train>> slots = new ArrayList<>(List.of(List.of()));
        for (Movement movement : movements) {
            for (JunctionRoute route : movement.routes()) {
                SlotPlan.Train train = new SlotPlan.Train(movement.name(), route);
                List.copyOf(slots).stream()
                        .filter(slot -> slot.stream().allMatch(other -> fit(train, other, separated)))
                        .forEach(slot -> slots.add(
                                Stream.concat(slot.stream(), Stream.of(train)).toList()));
            }
        }
        List<int[]> loads = slots.stream()
                .map(slot -> movements.stream()
                        .mapToInt(movement -> (int) slot.stream()
                                .filter(train -> train.movement().equals(movement.name()))
                                .count())
                        .toArray())
                .toList();
        return fewest(movements.stream().map(Movement::trains).toList(), loads, new HashMap<>());
    }

    private static boolean fit(SlotPlan.Train one, SlotPlan.Train other, Set<String> separated) {
        return Collections.disjoint(one.route().resources(), other.route().resources())
                || (!one.movement().equals(other.movement())
                        && separated.containsAll(List.of(one.movement(), other.movement())));
    }

    private static int fewest(List<Integer> left, List<int[]> loads, Map<List<Integer>, Integer> known) {
        int first = IntStream.range(0, left.size())
                .filter(i -> left.get(i) > 0)
                .findFirst()
                .orElse(-1);
        if (first >= 0 && !known.containsKey(left)) {
            int best = Integer.MAX_VALUE;
            for (int[] load : loads) {
                if (load[first] > 0) {
                    List<Integer> rest = IntStream.range(0, load.length)
                            .mapToObj(i -> Math.max(0, left.get(i) - load[i]))
                            .toList();
                    best = Math.min(best, 1 + fewest(rest, loads, known));
                }
            }
            known.put(left, best);
        }
        return known.getOrDefault(left, 0);
    }
}
