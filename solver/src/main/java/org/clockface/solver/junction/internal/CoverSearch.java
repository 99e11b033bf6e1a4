package org.clockface.solver.junction.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/**
 * Decides whether a demand fits into so many slots. Some slot must take a train of any given movement, and filling that
 * slot up does no harm, so it is enough to try each full slot that has the movement in it.
 */
final class CoverSearch {
    /** Deeper searches would overflow the stack, and would not finish in any case. */
    private static final int MOST_SLOTS = 1000;

    /** A slot that is kept costs memory as well as time. */
    private static final int STEPS_PER_KEPT_SLOT = 50;

    private final ConflictGraph graph;
    private final Budget budget;
    private final Map<List<Integer>, Integer> knownTooFew = new HashMap<>();

    CoverSearch(ConflictGraph graph, Budget budget) {
        this.graph = graph;
        this.budget = budget;
    }

    /** Empty if the demand does not fit, or if the budget is spent afterwards, in which case nothing is known. */
    Optional<Cover> fit(int[] demand, int slots) {
        if (graph.wanted(demand).isEmpty()) {
            return Optional.of(Cover.EMPTY).filter(cover -> slots >= 0);
        }
        List<Integer> key = Arrays.stream(demand).boxed().toList();
        if (!budget.spend(slots > MOST_SLOTS ? budget.left() : demand.length)
                || slots <= knownTooFew.getOrDefault(key, 0)) {
            return Optional.empty();
        }
        Weighing bound = Relaxation.solve(graph, demand, slots + 1, budget).bound();
        if (bound.slots(demand) <= slots) {
            for (BitSet slot : promisingSlots(demand, slots, bound)) {
                Optional<Cover> rest = fit(graph.after(demand, slot, 1), slots - 1);
                if (rest.isPresent() || budget.isSpent()) {
                    return rest.map(cover -> cover.plus(slot, 1));
                }
            }
        }
        knownTooFew.put(key, slots);
        return Optional.empty();
    }

    /** The full slots for the most hemmed-in movement that the bound does not rule out, best first. */
    private List<BitSet> promisingSlots(int[] demand, int slots, Weighing bound) {
        record Promise(BitSet slot, long weightLeft) {}
        List<Promise> found = new ArrayList<>();
        Consumer<BitSet> keep = slot -> {
            int[] left = graph.after(demand, slot, 1);
            if (bound.slots(left) < slots && budget.spend(STEPS_PER_KEPT_SLOT)) {
                found.add(new Promise((BitSet) slot.clone(), bound.total(left)));
            }
        };
        BitSet wanted = graph.wanted(demand);
        fill(new BitSet(), graph.routesOf(mostHemmedIn(demand, wanted)), wanted, new BitSet(), keep);
        return found.stream()
                .sorted(Comparator.comparingLong(Promise::weightLeft))
                .map(Promise::slot)
                .toList();
    }

    private int mostHemmedIn(int[] demand, BitSet wanted) {
        return IntStream.range(0, demand.length)
                .filter(movement -> demand[movement] > 0)
                .boxed()
                .min(Comparator.comparingInt(movement -> graph.routesOf(movement).stream()
                        .map(route -> 1 + graph.beside(route, wanted).cardinality())
                        .sum()))
                .orElseThrow();
    }

    /**
     * Lists each full slot that extends {@code slot} by one of {@code next}, once. The method is that of Bron and
     * Kerbosch, <i>Finding All Cliques of an Undirected Graph</i>.
     */
    private void fill(BitSet slot, BitSet next, BitSet candidates, BitSet tried, Consumer<BitSet> full) {
        for (int route = next.nextSetBit(0); route >= 0 && budget.spend(4); route = next.nextSetBit(route + 1)) {
            BitSet stillFree = graph.beside(route, candidates);
            BitSet stillTried = graph.beside(route, tried);
            slot.set(route);
            if (stillFree.isEmpty() && stillTried.isEmpty()) {
                full.accept(slot);
            } else {
                // A full slot holds any given free route, or else one that conflicts with it.
                int pivot = (stillTried.isEmpty() ? stillFree : stillTried).nextSetBit(0);
                BitSet branches = (BitSet) stillFree.clone();
                branches.and(graph.conflictsOf(pivot));
                fill(slot, branches, stillFree, stillTried, full);
            }
            slot.clear(route);
            candidates.clear(route);
            tried.set(route);
        }
    }
}
