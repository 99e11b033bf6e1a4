package org.clockface.solver.junction.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * A lower bound in whole numbers: give each train its movement's weight, and no slot holds more than {@link #perSlot}.
 * Rounding errors in finding the weights can weaken the bound, but never falsify it.
 */
public final class Weighing {
    /** Beyond this, weights explain nothing to a reader. */
    public static final int LARGEST_PLAIN_WEIGHT = 12;

    private final long[] weights;
    private final long perSlot;

    Weighing(long[] weights, long perSlot) {
        this.weights = weights;
        this.perSlot = Math.max(1, perSlot);
    }

    static Weighing none(int movements) {
        return new Weighing(new long[movements], 1);
    }

    /** A heavy set of movements of which no two trains can share a slot, found greedily from each movement. */
    static Weighing ofMutualConflicts(ConflictGraph graph, int[] demand) {
        List<Integer> busiestFirst = IntStream.range(0, demand.length)
                .filter(movement -> demand[movement] > 0)
                .boxed()
                .sorted(Comparator.comparingInt(movement -> -demand[movement]))
                .toList();
        BitSet[] rivals = new BitSet[demand.length];
        busiestFirst.forEach(movement -> rivals[movement] = rivalsOf(graph, demand, movement));
        Weighing best = none(demand.length);
        for (int first : busiestFirst) {
            long[] members = new long[demand.length];
            BitSet joinable = (BitSet) rivals[first].clone();
            for (int movement : busiestFirst) {
                if (joinable.get(movement) && rivals[movement].get(movement)) {
                    members[movement] = 1;
                    joinable.and(rivals[movement]);
                }
            }
            best = best.stronger(new Weighing(members, 1), demand);
        }
        return best;
    }

    /** The movements that conflict with the given one, whichever routes both take. */
    private static BitSet rivalsOf(ConflictGraph graph, int[] demand, int movement) {
        BitSet rivals = new BitSet();
        rivals.set(0, demand.length);
        BitSet wanted = graph.wanted(demand);
        graph.routesOf(movement).stream()
                .flatMap(route -> graph.beside(route, wanted).stream())
                .forEach(free -> rivals.clear(graph.movementOf(free)));
        return rivals;
    }

    public long weightOf(int movement) {
        return weights[movement];
    }

    public long perSlot() {
        return perSlot;
    }

    /** The least number of slots for the demand. */
    public int slots(int[] demand) {
        return (int) ((total(demand) + perSlot - 1) / perSlot);
    }

    long total(int[] demand) {
        long total = 0;
        for (int movement = 0; movement < demand.length; movement++) {
            total += weights[movement] * demand[movement];
        }
        return total;
    }

    Weighing stronger(Weighing other, int[] demand) {
        return other.slots(demand) > slots(demand) ? other : this;
    }

    /** The same bound from small weights, which a planner can check by hand, if rounding finds some. */
    Weighing simplified(ConflictGraph graph, int[] demand, Budget budget) {
        long largest = Arrays.stream(weights).max().orElse(0);
        for (int scale = 1; scale <= LARGEST_PLAIN_WEIGHT && scale < largest; scale++) {
            double factor = (double) scale / largest;
            long[] rounded = Arrays.stream(weights)
                    .map(weight -> Math.round(weight * factor))
                    .toArray();
            Optional<Weighing> plain = HeaviestSlot.exactly(graph, rounded, budget)
                    .map(slot -> new Weighing(rounded, graph.weightOf(slot, rounded)));
            if (plain.isPresent() && plain.get().slots(demand) >= slots(demand)) {
                return plain.get();
            }
        }
        return this;
    }
}
