package org.clockface.solver.junction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.clockface.domain.network.DirectedTrack;
import org.clockface.domain.network.Junction;
import org.clockface.domain.network.Route;
import org.clockface.domain.network.RouteFinder;
import org.clockface.domain.service.Call;
import org.clockface.domain.service.Service;

/** Follows a service along every route that the timetable may give it, and cuts out its runs from gate to gate. */
final class Passages {
    /** Each stop between two gates multiplies the routes by its platforms, so only the quickest are followed. */
    private static final int MOST_ROUTES = 50;

    /**
     * A train part of the way along.
     *
     * @param completed how often it has passed through the junction
     * @param inside its tracks since it came in by a gate; empty while it is outside
     */
    private record Walk(DirectedTrack at, int completed, List<DirectedTrack> inside) {}

    private final Junction junction;
    private final Comparator<List<DirectedTrack>> quickestFirst;
    private final List<Set<List<DirectedTrack>>> found = new ArrayList<>();
    private boolean metGate;

    /** {@code legs} are the routes of each leg, none of them empty. */
    Passages(Junction junction, RouteFinder finder, Service service, List<List<Route>> legs) {
        this.junction = junction;
        quickestFirst = Comparator.<List<DirectedTrack>>comparingDouble(
                        steps -> steps.size() < 2 ? 0 : finder.nominalTimeS(new Route(steps)))
                .thenComparing(Object::toString);
        List<Walk> walks = legs.get(0).stream()
                .map(Route::first)
                .distinct()
                .map(start -> step(new Walk(start, 0, List.of()), start))
                .toList();
        for (int leg = 0; leg < legs.size(); leg++) {
            boolean reverses = leg > 0 && service.legs().get(leg).get(0).kind() == Call.Kind.REVERSE;
            walks = along(walks, legs.get(leg), reverses);
        }
    }

    /** For each time that the service passes through, its routes, quickest first. */
    List<List<List<DirectedTrack>>> routes() {
        return found.stream()
                .map(routes ->
                        routes.stream().sorted(quickestFirst).limit(MOST_ROUTES).toList())
                .toList();
    }

    boolean metGate() {
        return metGate;
    }

    private List<Walk> along(List<Walk> walks, List<Route> routes, boolean reverses) {
        Map<Walk, Set<Walk>> byPlace = new LinkedHashMap<>();
        for (Walk start : walks) {
            DirectedTrack leaving = reverses ? start.at().reversed() : start.at();
            for (Route route :
                    routes.stream().filter(each -> each.first().equals(leaving)).toList()) {
                Walk walk = start.inside().size() == 1 ? new Walk(leaving, start.completed(), List.of(leaving)) : start;
                for (DirectedTrack way : route.steps().subList(1, route.steps().size())) {
                    walk = step(walk, way);
                }
                byPlace.computeIfAbsent(new Walk(walk.at(), walk.completed(), List.of()), key -> new LinkedHashSet<>())
                        .add(walk);
            }
        }
        return byPlace.values().stream()
                .flatMap(alike -> alike.stream()
                        .sorted(Comparator.comparing(Walk::inside, quickestFirst))
                        .limit(MOST_ROUTES))
                .toList();
    }

    private Walk step(Walk walk, DirectedTrack way) {
        Optional<Junction.Gate> gate = junction.gateOf(way.track());
        if (gate.isEmpty()) {
            return new Walk(way, walk.completed(), walk.inside().isEmpty() ? List.of() : extended(walk, way));
        }
        metGate = true;
        if (walk.inside().isEmpty()
                || gate.equals(junction.gateOf(walk.inside().get(0).track()))) {
            return new Walk(way, walk.completed(), List.of(way));
        }
        if (found.size() == walk.completed()) {
            found.add(new HashSet<>());
        }
        found.get(walk.completed()).add(extended(walk, way));
        // A platform can be the way out for a train's arrival, and the way in for its departure.
        return new Walk(way, walk.completed() + 1, way.track().isPlatform() ? List.of(way) : List.of());
    }

    private static List<DirectedTrack> extended(Walk walk, DirectedTrack way) {
        return Stream.concat(walk.inside().stream(), Stream.of(way)).toList();
    }
}
