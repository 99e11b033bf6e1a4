package org.clockface.solver.junction.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The fewest slots if a slot could be used a fraction of a time. This linear programme has a column for every possible
 * slot, so the simplex method makes them as it needs them: Mehrotra and Trick, <i>A Column Generation Approach for Graph
 * Coloring</i>. Its prices become a bound in whole numbers as in Held, Cook and Sewell, <i>Maximum-Weight Stable Sets and
 * Safe Lower Bounds for Graph Coloring</i>.
 */
final class Relaxation {
    private static final long SLOT_PRICE = 1L << 32;
    private static final long WORTH_ADDING = SLOT_PRICE + (SLOT_PRICE >> 26);
    private static final double TOLERANCE = 1e-8;

    /** So many multiplications take about as long as one step of a search. */
    private static final int PRODUCTS_PER_STEP = 16;

    /** A slot, and how often the solution uses it. */
    record Share(BitSet routes, double times) {}

    private final ConflictGraph graph;
    private final int[] demand;
    private final Budget budget;
    private final int[] movements;
    private final double[][] inverse;
    private final double[] values;

    /** The slot of each basic column. An empty one stands for a movement's spare places, and costs nothing. */
    private final BitSet[] basis;

    private Weighing bound;

    private Relaxation(ConflictGraph graph, int[] demand, Budget budget) {
        this.graph = graph;
        this.demand = demand;
        this.budget = budget;
        movements = IntStream.range(0, demand.length)
                .filter(movement -> demand[movement] > 0)
                .toArray();
        inverse = new double[movements.length][movements.length];
        values = new double[movements.length];
        basis = new BitSet[movements.length];
        bound = Weighing.none(demand.length);
        Random jitter = new Random(0);
        for (int row = 0; row < movements.length; row++) {
            inverse[row][row] = 1;
            // Equal demands would tie, and ties can send the simplex method round in circles.
            values[row] = demand[movements[row]] + 1e-6 * jitter.nextDouble();
            basis[row] = new BitSet();
            basis[row].set(graph.routesOf(movements[row]).nextSetBit(0));
        }
    }

    /** Stops early when the bound reaches {@code enough}, or the work runs out. */
    static Relaxation solve(ConflictGraph graph, int[] demand, int enough, Budget budget) {
        Relaxation relaxation = new Relaxation(graph, demand, budget);
        long rows = relaxation.movements.length;
        BitSet wanted = graph.wanted(demand);
        long stepsPerPivot = 2 * rows + rows * rows / PRODUCTS_PER_STEP + wanted.cardinality() + 1;
        boolean improving = true;
        while (improving && relaxation.bound.slots(demand) < enough && budget.spend(stepsPerPivot)) {
            improving = relaxation.improve(wanted);
        }
        return relaxation;
    }

    Weighing bound() {
        return bound;
    }

    /** The most used first. */
    List<Share> shares() {
        return IntStream.range(0, basis.length)
                .filter(row -> !basis[row].isEmpty())
                .mapToObj(row -> new Share(basis[row], values[row]))
                .sorted(Comparator.comparingDouble(Share::times).reversed())
                .toList();
    }

    private boolean improve(BitSet wanted) {
        double[] prices = prices();
        long[] weights = new long[demand.length];
        double[] column = new double[movements.length];
        for (int row = 0; row < movements.length; row++) {
            if (prices[row] < -TOLERANCE) {
                column[row] = -1;
                return pivot(new BitSet(), column);
            }
            weights[movements[row]] = (long) (Math.max(0, Math.min(1, prices[row])) * SLOT_PRICE);
        }
        Optional<BitSet> slot = slotWorthAdding(weights, wanted);
        slot.ifPresent(routes ->
                routes.stream().forEach(route -> column[Arrays.binarySearch(movements, graph.movementOf(route))]++));
        return slot.isPresent() && pivot(slot.get(), column);
    }

    private Optional<BitSet> slotWorthAdding(long[] weights, BitSet wanted) {
        BitSet quick = HeaviestSlot.greedily(graph, weights, wanted);
        // A quick slot that gains little leads to many small steps.
        if (graph.weightOf(quick, weights) > SLOT_PRICE + SLOT_PRICE / 10) {
            return Optional.of(quick);
        }
        Optional<BitSet> heaviest = HeaviestSlot.exactly(graph, weights, budget);
        heaviest.ifPresent(slot ->
                bound = bound.stronger(new Weighing(weights, graph.weightOf(slot, weights)), demand));
        return heaviest.filter(slot -> graph.weightOf(slot, weights) > WORTH_ADDING);
    }

    private double[] prices() {
        double[] prices = new double[movements.length];
        for (int row = 0; row < basis.length; row++) {
            for (int i = 0; i < prices.length && !basis[row].isEmpty(); i++) {
                prices[i] += inverse[row][i];
            }
        }
        return prices;
    }

    private boolean pivot(BitSet entering, double[] column) {
        double[] rates = new double[basis.length];
        int leaving = -1;
        for (int row = 0; row < basis.length; row++) {
            for (int i = 0; i < column.length; i++) {
                rates[row] += inverse[row][i] * column[i];
            }
            if (rates[row] > TOLERANCE
                    && (leaving < 0 || values[row] / rates[row] < values[leaving] / rates[leaving])) {
                leaving = row;
            }
        }
        if (leaving < 0) {
            return false;
        }
        basis[leaving] = entering;
        values[leaving] /= rates[leaving];
        for (int i = 0; i < column.length; i++) {
            inverse[leaving][i] /= rates[leaving];
        }
        for (int row = 0; row < basis.length; row++) {
            if (row != leaving) {
                values[row] = Math.max(0, values[row] - rates[row] * values[leaving]);
                for (int i = 0; i < column.length; i++) {
                    inverse[row][i] -= rates[row] * inverse[leaving][i];
                }
            }
        }
        return true;
    }
}
