package org.clockface.domain.running;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.clockface.domain.network.DirectedTrack;
import org.clockface.domain.network.Route;
import org.clockface.domain.network.RouteFinder;
import org.clockface.domain.network.Track;
import org.clockface.domain.scenario.Freedom;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Call;
import org.clockface.domain.service.Service;
import org.clockface.domain.stock.RollingStock;

/** Finds the routes by which a service can run each of its legs. Not thread-safe. */
public final class LegRoutes {
    private final Scenario scenario;
    private final boolean fittingOnly;
    private final Map<RollingStock, RouteFinder> finders = new HashMap<>();

    private LegRoutes(Scenario scenario, boolean fittingOnly) {
        this.scenario = scenario;
        this.fittingOnly = fittingOnly;
    }

    /** Routes over track that the stock is cleared for, to platforms that are long enough. */
    public static LegRoutes fitting(Scenario scenario) {
        return new LegRoutes(scenario, true);
    }

    /** Routes whether the train fits or not, which tell why a service has no fitting one. */
    public static LegRoutes regardlessOfFit(Scenario scenario) {
        return new LegRoutes(scenario, false);
    }

    /** For each leg, the routes that join up with the other legs into a whole journey. All are empty if none do. */
    public List<List<Route>> journeys(Service service) {
        List<List<Call>> legs = service.legs();
        List<List<Route>> routes = new ArrayList<>(
                legs.stream().map(calls -> between(service, calls)).toList());
        for (int i = 1; i < legs.size(); i++) {
            Call stop = legs.get(i).get(0);
            Set<DirectedTrack> ready = routes.get(i - 1).stream()
                    .map(route -> leaving(stop, route))
                    .collect(Collectors.toSet());
            routes.set(
                    i,
                    routes.get(i).stream()
                            .filter(route -> ready.contains(route.first()))
                            .toList());
        }
        for (int i = legs.size() - 1; i > 0; i--) {
            Call stop = legs.get(i).get(0);
            Set<DirectedTrack> wanted = routes.get(i).stream().map(Route::first).collect(Collectors.toSet());
            routes.set(
                    i - 1,
                    routes.get(i - 1).stream()
                            .filter(route -> wanted.contains(leaving(stop, route)))
                            .toList());
        }
        return routes;
    }

    /** The way that a train leaves the stop at which a route ends. */
    public static DirectedTrack leaving(Call stop, Route arrival) {
        return stop.kind() == Call.Kind.REVERSE ? arrival.last().reversed() : arrival.last();
    }

    /** The routes of one leg, from each platform of its first call to each of its last. */
    public List<Route> between(Service service, List<Call> calls) {
        RollingStock stock = service.formation().stock();
        RouteFinder finder = finders.computeIfAbsent(
                stock, key -> new RouteFinder(scenario.network(), track -> !fittingOnly || track.admits(stock)));
        Freedom freedom = scenario.settings().freedom();
        List<Route> routes = List.of();
        for (int i = 1; i < calls.size(); i++) {
            List<Route> onward = new ArrayList<>();
            for (DirectedTrack from : ways(service, calls.get(i - 1))) {
                for (DirectedTrack to : ways(service, calls.get(i))) {
                    onward.addAll(finder.routes(from, to, freedom.maxRoutes(), freedom.maxDetourS()));
                }
            }
            routes = quickest(finder, i == 1 ? onward : joined(routes, onward));
        }
        return withoutDetours(finder, routes);
    }

    private static List<Route> joined(List<Route> routes, List<Route> onward) {
        return routes.stream()
                .flatMap(route -> onward.stream()
                        .filter(next -> next.first().equals(route.last()))
                        .map(route::then))
                .toList();
    }

    private List<Route> quickest(RouteFinder finder, List<Route> routes) {
        Freedom freedom = scenario.settings().freedom();
        Map<List<DirectedTrack>, List<Route>> byEnds = routes.stream()
                .collect(Collectors.groupingBy(
                        route -> List.of(route.first(), route.last()), LinkedHashMap::new, Collectors.toList()));
        return byEnds.values().stream()
                .flatMap(alike -> withoutDetours(finder, alike).stream()
                        .sorted(Comparator.comparingDouble(finder::nominalTimeS))
                        .limit(freedom.maxRoutes()))
                .toList();
    }

    /** Drops the long ways round between a pair of platforms, such as one that leaves by the wrong end. */
    private List<Route> withoutDetours(RouteFinder finder, List<Route> routes) {
        Map<List<Track>, Double> quickestS = new HashMap<>();
        routes.forEach(route -> quickestS.merge(ends(route), finder.nominalTimeS(route), Math::min));
        return routes.stream()
                .filter(route -> finder.nominalTimeS(route)
                        <= quickestS.getOrDefault(ends(route), 0.0)
                                + scenario.settings().freedom().maxDetourS())
                .toList();
    }

    private static List<Track> ends(Route route) {
        return List.of(route.first().track(), route.last().track());
    }

    private List<DirectedTrack> ways(Service service, Call call) {
        return scenario.network().tracksAt(call.location()).stream()
                .filter(call::allows)
                .filter(track -> !fittingOnly
                        || !call.stops()
                        || track.platformM() >= service.formation().lengthM())
                .flatMap(track -> DirectedTrack.waysOf(track).stream())
                .toList();
    }
}
