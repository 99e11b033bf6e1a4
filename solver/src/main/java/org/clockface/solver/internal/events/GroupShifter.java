package org.clockface.solver.internal.events;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;

/**
 * Moves several trains together, keeping all times within the group. Trains that are well connected to each other can
 * hardly move one at a time once the search has cooled.
 */
final class GroupShifter {
    private static final int LARGEST = 8;
    private static final int TOURNAMENT = 3;

    private final Graph graph;
    private final Timing timing;
    private final List<Tree> trains;
    private final Boltzmann boltzmann;
    private final SplittableRandom random;
    private final int[] trainOf;
    private final boolean[] inGroup;
    private final int[] group = new int[LARGEST];
    private final long[] steps;
    private final long[] costs;
    private long slope;

    GroupShifter(Timing timing, List<Tree> trains, Boltzmann boltzmann, SplittableRandom random) {
        this.graph = timing.graph;
        this.timing = timing;
        this.trains = trains;
        this.boltzmann = boltzmann;
        this.random = random;
        trainOf = new int[graph.nodes];
        for (int train = 0; train < trains.size(); train++) {
            for (int node : trains.get(train).nodes) {
                trainOf[node] = train;
            }
        }
        inGroup = new boolean[trains.size()];
        steps = new long[graph.period];
        costs = new long[graph.period];
    }

    /** Grows a group from a train, offering it a shift at each size. Returns the work done. */
    long shift(int first, double temperature) {
        Arrays.fill(steps, 0);
        slope = 0;
        long work = 0;
        int size = 0;
        int shift = 0;
        for (int train = first; train >= 0 && shift == 0 && size < LARGEST; train = partner(size)) {
            work += add(train) + 2L * graph.period;
            group[size++] = train;
            long cost = 0;
            for (int i = 0; i < costs.length; i++) {
                cost += slope + steps[i];
                costs[i] = cost;
            }
            shift = size > 1 || trains.get(train).chords.length > 0 ? boltzmann.draw(costs, temperature) : 0;
        }
        for (int i = 0; i < size; i++) {
            inGroup[group[i]] = false;
            for (int node : trains.get(group[i]).nodes) {
                timing.times[node] = graph.wrap(timing.times[node] + shift - graph.period);
            }
        }
        return work;
    }

    /** Adds a train's arcs to the group's boundary, and takes off those that are now within it. */
    private long add(int train) {
        Tree tree = trains.get(train);
        inGroup[train] = true;
        for (int k = 0; k < tree.outsideArcs.length; k++) {
            int arc = tree.outsideArcs[k];
            boolean within = inGroup[trainOf[tree.outsideNodes[k]]];
            boolean arrives = (graph.from[arc] == tree.outsideNodes[k]) != within;
            int slack = graph.slack(arc, timing.times);
            int sign = within == arrives ? -1 : 1;
            int jump = graph.wrap(arrives ? -slack : slack + 1 - graph.period);
            slope += sign * graph.weight[arc];
            steps[jump] -= sign * graph.weight[arc] * graph.period;
            if (tree.edges[k] != 0) {
                int edge = arrives ? graph.span[arc] + 1 : graph.period - 1 - graph.span[arc];
                steps[jump] -= sign * timing.prices[arc];
                steps[graph.wrap(jump + edge - graph.period)] += sign * timing.prices[arc];
            }
        }
        return 6L * tree.outsideArcs.length;
    }

    /** A train outside the group that one inside would be loath to leave, or -1. */
    private int partner(int size) {
        int best = -1;
        long strongest = Long.MIN_VALUE;
        for (int tries = 0; tries < TOURNAMENT * size + 8; tries++) {
            Tree tree = trains.get(group[random.nextInt(size)]);
            if (tree.outsideArcs.length > 0) {
                int k = random.nextInt(tree.outsideArcs.length);
                int arc = tree.outsideArcs[k];
                int other = trainOf[tree.outsideNodes[k]];
                long hold = graph.weight[arc] * (graph.period / 2 - graph.slack(arc, timing.times))
                        + (graph.isTight(arc) ? timing.prices[arc] : 0);
                if (!inGroup[other] && hold > strongest) {
                    best = other;
                    strongest = hold;
                }
            }
        }
        return best;
    }
}
