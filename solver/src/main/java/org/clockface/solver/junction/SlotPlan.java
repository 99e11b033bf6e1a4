package org.clockface.solver.junction;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Which trains pass a junction together. The order of the slots has no meaning. */
public record SlotPlan(List<Group> groups) {
    public SlotPlan {
        groups = List.copyOf(groups);
    }

    /** A train of a movement, on one of its routes. */
    public record Train(String movement, JunctionRoute route) {}

    /** So many slots with the same trains in each. */
    public record Group(List<Train> trains, int slots) {
        public Group {
            trains = List.copyOf(trains);
        }
    }

    /** Gathers like slots, the fullest first. */
    static SlotPlan of(List<Group> groups, List<Movement> movements) {
        List<String> names = movements.stream().map(Movement::name).toList();
        Comparator<Train> inOrder = Comparator.<Train>comparingInt(train -> names.indexOf(train.movement()))
                .thenComparingInt(train ->
                        movements.get(names.indexOf(train.movement())).routes().indexOf(train.route()));
        Map<List<Train>, Integer> alike = new LinkedHashMap<>();
        groups.forEach(
                group -> alike.merge(group.trains().stream().sorted(inOrder).toList(), group.slots(), Integer::sum));
        return new SlotPlan(alike.entrySet().stream()
                .map(entry -> new Group(entry.getKey(), entry.getValue()))
                .sorted(Comparator.<Group>comparingInt(group -> -group.trains().size())
                        .thenComparing(group -> group.trains().get(0), inOrder))
                .toList());
    }

    public int size() {
        return groups.stream().mapToInt(Group::slots).sum();
    }

    /** The trains of each slot. */
    public List<List<Train>> slots() {
        return groups.stream()
                .flatMap(group -> Collections.nCopies(group.slots(), group.trains()).stream())
                .toList();
    }
}
