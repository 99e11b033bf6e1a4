package org.clockface.analysis.running;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import org.clockface.domain.network.Track;
import org.clockface.domain.running.LegRoutes;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Call;
import org.clockface.domain.service.Service;
import org.clockface.domain.stock.Formation;

/** A journey that the scenario need have no service for. Every location is one of the scenario's. */
public record Itinerary(String from, List<Stop> stops, String to) {
    /** No table can name a service by this, so none of its running times or couplings can apply. */
    private static final String NO_ID = "";

    /** A stop may be lengthened by this much to spend margin there, as in calls.csv by default. */
    private static final int DWELL_ROOM_S = 180;

    public Itinerary {
        stops = List.copyOf(stops);
    }

    /** A place on the way. Without a dwell, the train passes it. */
    public record Stop(String location, OptionalInt dwellS) {}

    /** The first service that calls at both ends in this order, or failing that at the start. It suggests the stock. */
    public Optional<Service> likeliestService(Scenario scenario) {
        return sameWay(scenario)
                .or(() -> scenario.services().stream()
                        .filter(service -> locationsOf(service).contains(from))
                        .findFirst());
    }

    /** The first service that calls at both ends in this order. It suggests the direction. */
    public Optional<Service> sameWay(Scenario scenario) {
        return scenario.services().stream()
                .filter(service -> locationsOf(service).contains(from)
                        && locationsOf(service).lastIndexOf(to)
                                > locationsOf(service).indexOf(from))
                .findFirst();
    }

    private static List<String> locationsOf(Service service) {
        return service.calls().stream().map(Call::location).toList();
    }

    /**
     * A service with no trains in the pattern. It reverses at a stop where it cannot go on otherwise, and passes an end that has no
     * platform at speed.
     *
     * @throws JourneyException if a stop has no platform, or a place follows itself
     */
    public Service service(Scenario scenario, Formation formation, String direction) {
        List<Call> calls = new ArrayList<>(List.of(end(scenario, from)));
        for (Stop stop : stops) {
            if (stop.dwellS().isPresent() && !hasPlatform(scenario, stop.location())) {
                throw new JourneyException("The train cannot stop at " + stop.location() + ", which has no platform.");
            }
            calls.add(call(
                    stop.location(),
                    stop.dwellS().isPresent() ? Call.Kind.STOP : Call.Kind.PASS,
                    stop.dwellS().orElse(0)));
        }
        calls.add(end(scenario, to));
        for (int i = 1; i < calls.size(); i++) {
            if (calls.get(i).location().equals(calls.get(i - 1).location())) {
                throw new JourneyException(
                        "The journey goes from " + calls.get(i).location() + " to itself. Name a place between.");
            }
        }
        LegRoutes routes = LegRoutes.fitting(scenario);
        for (int i = 1; i < calls.size() - 1; i++) {
            Call stop = calls.get(i);
            int next = i + 1;
            while (next < calls.size() - 1 && !calls.get(next).stops()) {
                next++;
            }
            if (stop.stops()
                    && routes.journeys(of(calls.subList(0, next + 1), formation, direction))
                            .get(0)
                            .isEmpty()) {
                calls.set(i, call(stop.location(), Call.Kind.REVERSE, stop.minDwellS()));
            }
        }
        return of(calls, formation, direction);
    }

    private Service of(List<Call> calls, Formation formation, String direction) {
        return new Service(
                NO_ID,
                from + " to " + to,
                Service.Kind.TRAIN,
                direction,
                formation,
                0,
                1,
                NO_ID,
                OptionalInt.empty(),
                OptionalInt.empty(),
                calls);
    }

    private static Call end(Scenario scenario, String location) {
        return call(location, hasPlatform(scenario, location) ? Call.Kind.STOP : Call.Kind.PASS, 0);
    }

    private static boolean hasPlatform(Scenario scenario, String location) {
        return scenario.network().tracksAt(location).stream().anyMatch(Track::isPlatform);
    }

    private static Call call(String location, Call.Kind kind, int dwellS) {
        int maxDwellS = kind == Call.Kind.PASS ? 0 : dwellS + DWELL_ROOM_S;
        return new Call(location, kind, dwellS, maxDwellS, Set.of(), Optional.empty(), OptionalInt.empty());
    }
}
