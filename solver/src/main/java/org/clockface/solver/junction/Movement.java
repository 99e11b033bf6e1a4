package org.clockface.solver.junction;

import java.util.List;
import java.util.stream.Stream;

/**
 * Trains that have the same ways through a junction. Each may take any of the routes.
 *
 * @param direction empty where the movement comes from a table
 * @param trains in each period
 * @param routes the first choice first
 * @param excludedRoutes routes that the track allows, but the junction's assumed routes rule out
 */
public record Movement(
        String name,
        String direction,
        int trains,
        List<JunctionRoute> routes,
        List<JunctionRoute> excludedRoutes,
        List<String> services) {
    public Movement {
        routes = List.copyOf(routes);
        excludedRoutes = List.copyOf(excludedRoutes);
        services = List.copyOf(services);
        if (routes.isEmpty() || trains < 0) {
            throw new IllegalArgumentException("Movement " + name + " needs a route, and zero or more trains");
        }
    }

    /** Whether two trains can share a slot. */
    public enum Independence {
        ALWAYS,
        ON_SOME_ROUTES,
        NEVER
    }

    /** A movement that is given, and not derived from a scenario. */
    public static Movement of(String name, int trains, List<JunctionRoute> routes) {
        return new Movement(name, "", trains, routes, List.of(), List.of());
    }

    public Independence independenceFrom(Movement other) {
        long free = routes.stream()
                .flatMap(route -> other.routes.stream()
                        .filter(theirs -> route.sharedWith(theirs).isEmpty()))
                .count();
        if (free == 0) {
            return Independence.NEVER;
        }
        return free == (long) routes.size() * other.routes.size() ? Independence.ALWAYS : Independence.ON_SOME_ROUTES;
    }

    public Movement withTrains(int count) {
        return new Movement(name, direction, count, routes, excludedRoutes, services);
    }

    /** The same trains, free to take the excluded routes too. */
    public Movement withAnyRoute() {
        List<JunctionRoute> all =
                Stream.concat(routes.stream(), excludedRoutes.stream()).toList();
        return new Movement(name, direction, trains, all, List.of(), services);
    }

    /** The resources of any of its routes. */
    List<String> resources() {
        return routes.stream()
                .flatMap(route -> route.resources().stream())
                .distinct()
                .toList();
    }

    /** The resources that no choice of route avoids. */
    List<String> unavoidable() {
        return routes.get(0).resources().stream()
                .filter(resource ->
                        routes.stream().allMatch(route -> route.resources().contains(resource)))
                .toList();
    }
}
