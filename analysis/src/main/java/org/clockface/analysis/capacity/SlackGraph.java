package org.clockface.analysis.capacity;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clockface.analysis.Asset;

/**
 * Movements joined by the slack between them. A circuit that goes {@code n} times round the period lets the period
 * shrink by its slack over {@code n}, so the circuit with the least slack per lap gives the max-plus cycle time.
 */
final class SlackGraph {
    private static final int NONE = -1;

    private final List<Edge> edges;
    private final int[] tails;
    private final int[] heads;
    private final int nodes;

    /** One movement may close up on the one before by {@code slackS}. It runs {@code laps} periods later. */
    record Edge(int from, int to, int slackS, int laps, Asset asset) {}

    record Circuit(List<Edge> edges) {
        long slackS() {
            return edges.stream().mapToLong(Edge::slackS).sum();
        }

        long laps() {
            return edges.stream().mapToLong(Edge::laps).sum();
        }

        double slackPerLapS() {
            return (double) slackS() / laps();
        }
    }

    /** The graph is not consistent if no period, however long, lets every movement follow the one before. */
    record Tightest(Circuit circuit, boolean consistent) {}

    private record Link(int from, int to, int laps) {}

    SlackGraph(List<Edge> all) {
        Map<Link, Edge> least = new LinkedHashMap<>();
        for (Edge edge : all) {
            least.merge(
                    new Link(edge.from(), edge.to(), edge.laps()),
                    edge,
                    (kept, other) -> other.slackS() < kept.slackS() ? other : kept);
        }
        edges = List.copyOf(least.values());
        Map<Integer, Integer> numbers = new HashMap<>();
        tails = edges.stream().mapToInt(edge -> number(numbers, edge.from())).toArray();
        heads = edges.stream().mapToInt(edge -> number(numbers, edge.to())).toArray();
        nodes = numbers.size();
    }

    private static int number(Map<Integer, Integer> numbers, int movement) {
        int next = numbers.size();
        return numbers.computeIfAbsent(movement, key -> next);
    }

    /** Improves on a circuit of at least one lap until none is tighter. Whole numbers keep the answer exact. */
    Tightest tightest(Circuit start) {
        Circuit best = start;
        for (Optional<Circuit> next = tighterThan(best); next.isPresent(); next = tighterThan(best)) {
            if (next.get().laps() <= 0) {
                return new Tightest(best, false);
            }
            best = next.get();
        }
        return new Tightest(best, true);
    }

    /** The Bellman-Ford search for a circuit whose slack is negative once the period has shrunk as far as known. */
    private Optional<Circuit> tighterThan(Circuit known) {
        long slackS = known.slackS();
        long laps = known.laps();
        long[] distance = new long[nodes];
        int[] reachedBy = new int[nodes];
        Arrays.fill(reachedBy, NONE);
        while (true) {
            boolean improved = false;
            for (int i = 0; i < edges.size(); i++) {
                Edge edge = edges.get(i);
                long through = distance[tails[i]] + edge.slackS() * laps - edge.laps() * slackS;
                if (through < distance[heads[i]]) {
                    distance[heads[i]] = through;
                    reachedBy[heads[i]] = i;
                    improved = true;
                }
            }
            Optional<Circuit> circuit = circuitIn(reachedBy);
            if (!improved || circuit.isPresent()) {
                return circuit;
            }
        }
    }

    private Optional<Circuit> circuitIn(int[] reachedBy) {
        int[] walk = new int[nodes];
        Arrays.fill(walk, NONE);
        for (int start = 0; start < nodes; start++) {
            int node = start;
            while (walk[node] == NONE && reachedBy[node] != NONE) {
                walk[node] = start;
                node = tails[reachedBy[node]];
            }
            if (walk[node] == start) {
                List<Edge> circuit = new ArrayList<>();
                int at = node;
                do {
                    circuit.add(edges.get(reachedBy[at]));
                    at = tails[reachedBy[at]];
                } while (at != node);
                Collections.reverse(circuit);
                return Optional.of(new Circuit(circuit));
            }
        }
        return Optional.empty();
    }
}
