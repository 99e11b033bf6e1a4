package org.clockface.solver.internal.events;

/** A time for each node, and the price of breaking each arc. */
final class Timing {
    final Graph graph;
    final int[] times;
    final long[] prices;

    Timing(Graph graph) {
        this.graph = graph;
        times = new int[graph.nodes];
        prices = new long[graph.arcs()];
    }

    long cost(int arc, int slack) {
        return graph.weight[arc] * slack + (slack > graph.span[arc] ? prices[arc] : 0);
    }

    long cost(int[] arcs) {
        long cost = 0;
        for (int arc : arcs) {
            cost += cost(arc, graph.slack(arc, times));
        }
        return cost;
    }
}
