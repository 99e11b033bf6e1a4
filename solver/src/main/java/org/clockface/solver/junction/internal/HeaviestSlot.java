package org.clockface.solver.junction.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Optional;

/** Finds the routes of greatest weight that can share a slot, by branch and bound. */
final class HeaviestSlot {
    private final ConflictGraph graph;
    private final long[] weights;
    private final Budget budget;
    private final BitSet chosen = new BitSet();
    private BitSet best;
    private long bestWeight;

    private HeaviestSlot(ConflictGraph graph, long[] weights, Budget budget, BitSet start) {
        this.graph = graph;
        this.weights = weights;
        this.budget = budget;
        best = start;
        bestWeight = graph.weightOf(start, weights);
    }

    /** Empty if the work ran out first. */
    static Optional<BitSet> exactly(ConflictGraph graph, long[] weights, Budget budget) {
        BitSet weighty =
                graph.wanted(Arrays.stream(weights).mapToInt(Long::signum).toArray());
        HeaviestSlot search = new HeaviestSlot(graph, weights, budget, greedily(graph, weights, weighty));
        search.extend(weighty, 0);
        return budget.isSpent() ? Optional.empty() : Optional.of(search.best);
    }

    /** Takes the heaviest candidate that fits, until none does. */
    static BitSet greedily(ConflictGraph graph, long[] weights, BitSet candidates) {
        BitSet slot = new BitSet();
        BitSet free = candidates;
        while (!free.isEmpty()) {
            int heaviest = free.nextSetBit(0);
            for (int route = heaviest; route >= 0; route = free.nextSetBit(route + 1)) {
                if (weights[graph.movementOf(route)] > weights[graph.movementOf(heaviest)]) {
                    heaviest = route;
                }
            }
            slot.set(heaviest);
            free = graph.beside(heaviest, free);
        }
        return slot;
    }

    private void extend(BitSet candidates, long weight) {
        if (weight > bestWeight) {
            bestWeight = weight;
            best = (BitSet) chosen.clone();
        }
        int[] order = new int[candidates.cardinality()];
        long[] ceilings = new long[order.length];
        budget.spend(1 + order.length);
        arrange(candidates, order, ceilings);
        for (int i = order.length - 1; i >= 0 && weight + ceilings[i] > bestWeight && !budget.isSpent(); i--) {
            chosen.set(order[i]);
            extend(graph.beside(order[i], candidates), weight + weights[graph.movementOf(order[i])]);
            chosen.clear(order[i]);
            candidates.clear(order[i]);
        }
    }

    /**
     * Orders the candidates in groups that all conflict. A slot takes one of each group at most, which puts a ceiling on
     * what the candidates up to each position can add.
     */
    private void arrange(BitSet candidates, int[] order, long[] ceilings) {
        BitSet left = (BitSet) candidates.clone();
        int placed = 0;
        while (!left.isEmpty()) {
            long earlierGroups = placed == 0 ? 0 : ceilings[placed - 1];
            long heaviest = 0;
            BitSet joinable = (BitSet) left.clone();
            for (int route = joinable.nextSetBit(0); route >= 0; route = joinable.nextSetBit(route + 1)) {
                joinable.and(graph.conflictsOf(route));
                left.clear(route);
                heaviest = Math.max(heaviest, weights[graph.movementOf(route)]);
                order[placed] = route;
                ceilings[placed++] = earlierGroups + heaviest;
            }
        }
    }
}
