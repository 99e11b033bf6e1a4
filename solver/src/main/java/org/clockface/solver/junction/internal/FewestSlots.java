package org.clockface.solver.junction.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;

/** Closes the gap between a plan and a lower bound by ever dearer means, until they meet or the work runs out. */
public final class FewestSlots {
    /** Keeps a share of 2.9999999 from counting as 2. */
    private static final double ROUNDING = 1e-4;

    /**
     * The best plan found, and what is proven.
     *
     * @param weighing the strongest bound that needs no search; a search may have raised {@code lowerBound} above it
     */
    public record Outcome(Cover cover, int lowerBound, Weighing weighing) {}

    private final ConflictGraph graph;
    private final int[] demand;
    private final Budget budget;
    private Cover best;
    private Weighing weighing;
    private int lowerBound;

    private FewestSlots(ConflictGraph graph, int[] demand, int neededElsewhere, Budget budget) {
        this.graph = graph;
        this.demand = demand;
        this.budget = budget;
        best = greedyCover(demand);
        weighing = Weighing.ofMutualConflicts(graph, demand);
        lowerBound = Math.max(Math.max(1, neededElsewhere), weighing.slots(demand));
    }

    /** Parts that have no conflict with each other share the same slots, so the one that needs most sets the count. */
    public static Outcome of(ConflictGraph graph, int[] demand, Budget budget) {
        Outcome all = new Outcome(Cover.EMPTY, 0, Weighing.none(demand.length));
        for (int[] part : graph.independentParts(demand)) {
            FewestSlots search = new FewestSlots(graph, part, all.lowerBound(), budget);
            search.closeGap();
            all = new Outcome(
                    all.cover().alongside(search.best),
                    search.lowerBound,
                    all.weighing().stronger(search.weighing, demand));
        }
        return new Outcome(all.cover().trimmedTo(graph, demand), all.lowerBound(), all.weighing());
    }

    private boolean isOpen() {
        return best.slots() > lowerBound && !budget.isSpent();
    }

    private void closeGap() {
        if (!isOpen()) {
            return;
        }
        Relaxation relaxed = Relaxation.solve(graph, demand, best.slots(), budget);
        weighing = weighing.stronger(relaxed.bound(), demand).simplified(graph, demand, budget);
        lowerBound = Math.max(lowerBound, weighing.slots(demand));
        if (isOpen()) {
            offer(dive(relaxed));
        }
        CoverSearch search = new CoverSearch(graph, budget);
        // With many trains, the bulk of the relaxation is nearly always right, and only the rest needs a search.
        Cover bulk = wholeSlots(relaxed, 1);
        if (isOpen() && bulk.slots() > 0) {
            search.fit(left(demand, bulk), lowerBound - bulk.slots())
                    .map(bulk::plus)
                    .ifPresent(this::offer);
        }
        while (isOpen()) {
            Optional<Cover> found = search.fit(demand, lowerBound);
            found.ifPresent(this::offer);
            if (found.isEmpty() && !budget.isSpent()) {
                lowerBound++;
            }
        }
    }

    private void offer(Cover cover) {
        if (cover.slots() < best.slots()) {
            best = cover;
        }
    }

    /** Takes the whole slots of the relaxation, or else its most used one, and relaxes what is left again. */
    private Cover dive(Relaxation start) {
        Cover taken = Cover.EMPTY;
        Relaxation relaxed = start;
        int[] left = demand;
        while (!graph.wanted(left).isEmpty() && !budget.isSpent()) {
            Cover whole = wholeSlots(relaxed, 0);
            Cover step = whole.slots() > 0
                    ? whole
                    : whole.plus(relaxed.shares().get(0).routes(), 1);
            taken = taken.plus(step);
            left = left(left, step);
            relaxed = Relaxation.solve(graph, left, Integer.MAX_VALUE, budget);
        }
        return taken.plus(greedyCover(left));
    }

    private static Cover wholeSlots(Relaxation relaxed, int heldBack) {
        return new Cover(relaxed.shares().stream()
                .map(share -> new Cover.Use(share.routes(), (int) (share.times() + ROUNDING) - heldBack))
                .filter(use -> use.times() > 0)
                .toList());
    }

    private int[] left(int[] trains, Cover taken) {
        int[] left = trains;
        for (Cover.Use use : taken.uses()) {
            left = graph.after(left, use.routes(), use.times());
        }
        return left;
    }

    /** Serves the movements with most trains left first. */
    private Cover greedyCover(int[] trains) {
        List<Cover.Use> uses = new ArrayList<>();
        int[] left = trains;
        for (BitSet wanted = graph.wanted(left); !wanted.isEmpty(); wanted = graph.wanted(left)) {
            long[] weights = Arrays.stream(left).asLongStream().toArray();
            BitSet slot = HeaviestSlot.greedily(graph, weights, wanted);
            long fewest = slot.stream()
                    .mapToLong(route -> weights[graph.movementOf(route)])
                    .min()
                    .orElseThrow();
            int times = (int) Math.max(1, fewest / 2);
            uses.add(new Cover.Use(slot, times));
            left = graph.after(left, slot, times);
        }
        return new Cover(uses);
    }
}
