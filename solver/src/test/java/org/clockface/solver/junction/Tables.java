package org.clockface.solver.junction;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;

/** Movements for tests, written as {@code "AB 3: a b | a c"}: the name, the trains, and the resources of each route. */
final class Tables {
    private Tables() {}

    static List<Movement> of(String... rows) {
        List<Movement> movements = new ArrayList<>();
        for (String row : rows) {
            String[] parts = row.split("[ ]", 2)[1].split(": ", 2);
            List<JunctionRoute> routes = Arrays.stream(parts[1].split(" \\| "))
                    .map(route -> JunctionRoute.using(List.of(route.split(" "))))
                    .toList();
            movements.add(Movement.of(row.substring(0, row.indexOf(' ')), Integer.parseInt(parts[0]), routes));
        }
        return movements;
    }

    /** A movement for each node, and a resource for each edge. */
    static List<Movement> ofGraph(int nodes, int trains, BiPredicate<Integer, Integer> conflict) {
        return IntStream.range(0, nodes)
                .mapToObj(node -> Movement.of(
                        "M" + node,
                        trains,
                        List.of(JunctionRoute.using(IntStream.range(0, nodes)
                                .filter(other ->
                                        other == node || conflict.test(Math.min(node, other), Math.max(node, other)))
                                .mapToObj(other -> Math.min(node, other) + "x" + Math.max(node, other))
                                .toList()))))
                .toList();
    }

    static List<Movement> ring(int size, int trains) {
        return ofGraph(size, trains, (one, other) -> other - one == 1 || other - one == size - 1);
    }

    /** Mycielski's graphs have no three movements that all conflict, yet need as many slots as one likes. */
    static List<Movement> mycielski(int slots) {
        Set<List<Integer>> edges = new HashSet<>(Set.of(List.of(0, 1)));
        int nodes = 2;
        for (int needed = 2; needed < slots; needed++) {
            for (List<Integer> edge : List.copyOf(edges)) {
                edges.add(List.of(edge.get(0), nodes + edge.get(1)));
                edges.add(List.of(edge.get(1), nodes + edge.get(0)));
            }
            for (int node = 0; node < nodes; node++) {
                edges.add(List.of(nodes + node, 2 * nodes));
            }
            nodes = 2 * nodes + 1;
        }
        return ofGraph(nodes, 1, (one, other) -> edges.contains(List.of(one, other)));
    }

    /** Each resource lies on two or three routes, which makes rings likelier than one busy stretch. */
    static List<Movement> random(Random random, int movements, int mostTrains) {
        int[] owners = IntStream.range(0, movements)
                .flatMap(movement -> IntStream.generate(() -> movement).limit(random.nextInt(4) == 0 ? 2 : 1))
                .toArray();
        List<List<String>> resources = IntStream.range(0, owners.length)
                .<List<String>>mapToObj(route -> new ArrayList<>(List.of("own" + route)))
                .toList();
        for (int shared = owners.length * (2 + random.nextInt(3)) / 2; shared > 0; shared--) {
            String resource = "r" + shared;
            random.ints(random.nextInt(5) == 0 ? 3 : 2, 0, owners.length)
                    .forEach(route -> resources.get(route).add(resource));
        }
        int usual = 1 + random.nextInt(mostTrains);
        return IntStream.range(0, movements)
                .mapToObj(movement -> Movement.of(
                        "M" + movement,
                        random.nextInt(4) == 0 ? random.nextInt(mostTrains + 1) : usual,
                        IntStream.range(0, owners.length)
                                .filter(route -> owners[route] == movement)
                                .mapToObj(route -> JunctionRoute.using(resources.get(route)))
                                .toList()))
                .toList();
    }
}
