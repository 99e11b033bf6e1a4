package org.clockface.solver.junction.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.stream.Stream;

/** Slots that together have room for a demand. They may have room for more. */
public record Cover(List<Use> uses) {
    static final Cover EMPTY = new Cover(List.of());

    public Cover {
        uses = List.copyOf(uses);
    }

    /** The same routes in so many slots. */
    public record Use(BitSet routes, int times) {}

    public int slots() {
        return uses.stream().mapToInt(Use::times).sum();
    }

    Cover plus(BitSet routes, int times) {
        return plus(new Cover(List.of(new Use(routes, times))));
    }

    Cover plus(Cover other) {
        return new Cover(Stream.concat(uses.stream(), other.uses.stream()).toList());
    }

    /** Both covers at once, slot by slot. They must have no conflict with each other. */
    Cover alongside(Cover other) {
        Deque<Use> mine = new ArrayDeque<>(uses);
        Deque<Use> theirs = new ArrayDeque<>(other.uses);
        List<Use> joined = new ArrayList<>();
        while (!mine.isEmpty() && !theirs.isEmpty()) {
            int times = Math.min(mine.getFirst().times(), theirs.getFirst().times());
            BitSet routes = new BitSet();
            for (Deque<Use> side : List.of(mine, theirs)) {
                Use first = side.removeFirst();
                routes.or(first.routes());
                if (first.times() > times) {
                    side.addFirst(new Use(first.routes(), first.times() - times));
                }
            }
            joined.add(new Use(routes, times));
        }
        joined.addAll(mine);
        joined.addAll(theirs);
        return new Cover(joined);
    }

    /** The same slots without the places that no train needs. */
    Cover trimmedTo(ConflictGraph graph, int[] demand) {
        int[] left = demand.clone();
        Deque<Use> open = new ArrayDeque<>(uses);
        List<Use> kept = new ArrayList<>();
        while (!open.isEmpty()) {
            Use use = open.removeFirst();
            BitSet routes = new BitSet();
            int[] places = new int[left.length];
            int times = use.times();
            for (int route : use.routes().stream().toArray()) {
                int movement = graph.movementOf(route);
                if (places[movement] < left[movement]) {
                    routes.set(route);
                    places[movement]++;
                    times = Math.min(times, left[movement] / places[movement]);
                }
            }
            if (!routes.isEmpty()) {
                kept.add(new Use(routes, times));
                left = graph.after(left, routes, times);
                if (times < use.times()) {
                    open.addFirst(new Use(use.routes(), use.times() - times));
                }
            }
        }
        return new Cover(kept);
    }
}
