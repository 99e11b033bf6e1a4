package org.clockface.solver.junction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.clockface.domain.network.DirectedTrack;
import org.clockface.domain.network.Junction;
import org.clockface.domain.network.Route;
import org.clockface.domain.network.RouteFinder;
import org.clockface.domain.running.LegRoutes;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;

/** Derives the movements through a junction from the services of a scenario. */
final class MovementSurvey {
    /** What the trains of one movement have in common. Gates are positions in the junction's list. */
    private record Kind(String direction, int from, int to, List<JunctionRoute> routes, List<JunctionRoute> excluded) {}

    private final Scenario scenario;
    private final Junction junction;
    private final LegRoutes legRoutes;
    private final RouteFinder finder;
    private final Map<Kind, List<Service>> services = new LinkedHashMap<>();
    private final List<String> obstacles = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();

    MovementSurvey(Scenario scenario, Junction junction) {
        this.scenario = scenario;
        this.junction = junction;
        legRoutes = LegRoutes.fitting(scenario);
        finder = new RouteFinder(scenario.network(), track -> true);
    }

    JunctionLayout layout() {
        scenario.services().stream().filter(service -> !service.isSpare()).forEach(this::follow);
        List<Movement> movements = movements();
        JunctionSite site = JunctionSite.of(scenario.network(), junction, movements);
        return new JunctionLayout(scenario.layout(), Optional.of(site), movements, obstacles, warnings);
    }

    private void follow(Service service) {
        List<List<Route>> legs = legRoutes.journeys(service);
        if (legs.stream().anyMatch(List::isEmpty)) {
            obstruct(
                    service,
                    "has no route that its trains fit from " + service.origin().location() + " to "
                            + service.destination().location() + ".");
            return;
        }
        Passages passages = new Passages(junction, finder, service, legs);
        List<List<List<DirectedTrack>>> found = passages.routes();
        found.forEach(routes -> add(service, routes));
        // A found junction's gates are whole stations, which many trains use without coming near it.
        if (found.isEmpty()
                && passages.metGate()
                && service.trains() > 0
                && scenario.junctions().contains(junction)) {
            warnings.add("Service " + service.id() + " meets only one gate of " + junction.name()
                    + ", so it is not counted. If it runs through the junction, add a gate where it enters or leaves.");
        }
    }

    private void add(Service service, List<List<DirectedTrack>> ways) {
        List<DirectedTrack> quickest = ways.get(0);
        Junction.Gate from = junction.gateOf(quickest.get(0).track()).orElseThrow();
        Junction.Gate to =
                junction.gateOf(quickest.get(quickest.size() - 1).track()).orElseThrow();
        List<String> via = junction.assumedRoutes().stream()
                .filter(assumed ->
                        assumed.from().equals(from.name()) && assumed.to().equals(to.name()))
                .flatMap(assumed -> assumed.via().stream())
                .filter(track -> scenario.network().findTrack(track).isPresent())
                .toList();
        List<JunctionRoute> routes = new ArrayList<>();
        List<JunctionRoute> excluded = new ArrayList<>();
        for (List<DirectedTrack> steps : ways) {
            boolean assumed =
                    steps.stream().map(way -> way.track().id()).toList().containsAll(via);
            (assumed ? routes : excluded).add(JunctionRoute.over(steps, scenario.network()));
        }
        if (routes.isEmpty()) {
            obstruct(
                    service,
                    "has no route from gate " + from.name() + " to gate " + to.name() + " over "
                            + String.join(" and ", via) + ", as the junction's routes assume.");
            return;
        }
        Kind kind = new Kind(
                service.direction(),
                junction.gates().indexOf(from),
                junction.gates().indexOf(to),
                routes,
                excluded);
        services.computeIfAbsent(kind, key -> new ArrayList<>()).add(service);
    }

    private void obstruct(Service service, String fault) {
        if (service.trains() > 0) {
            obstacles.add("Service " + service.id() + " " + fault);
        }
    }

    /** Trains between the same gates are a second movement, {@code AB/2}, if they have other routes or another direction. */
    private List<Movement> movements() {
        List<String> directions = scenario.directions();
        List<Kind> kinds = services.keySet().stream()
                .sorted(Comparator.<Kind>comparingInt(kind -> directions.indexOf(kind.direction()))
                        .thenComparingInt(Kind::from)
                        .thenComparingInt(Kind::to))
                .toList();
        String joint = junction.gates().stream().allMatch(gate -> gate.name().length() == 1) ? "" : "-";
        Set<String> names = new HashSet<>();
        List<Movement> movements = new ArrayList<>();
        for (Kind kind : kinds) {
            String plain = junction.gates().get(kind.from()).name()
                    + joint
                    + junction.gates().get(kind.to()).name();
            String name = plain;
            for (int repeat = 2; !names.add(name); repeat++) {
                name = plain + "/" + repeat;
            }
            List<Service> using = Objects.requireNonNull(services.get(kind));
            movements.add(new Movement(
                    name,
                    kind.direction(),
                    using.stream().mapToInt(Service::trains).sum(),
                    kind.routes(),
                    kind.excluded(),
                    using.stream().map(Service::id).distinct().toList()));
        }
        return movements;
    }
}
