package org.clockface.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockface.domain.network.DirectedTrack;
import org.clockface.domain.network.Network;
import org.clockface.domain.network.Route;
import org.clockface.domain.network.RouteFinder;
import org.clockface.domain.network.Track;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.service.Call;
import org.clockface.domain.timetable.TimingRow;

/** Finds the routes that a path's rows describe, and reports where they do not join up or wrongly reverse. */
final class JourneyRouter {
    /** Lets the route that the finder offers first win among equally quick ones. */
    private static final double SECOND_CHOICE_S = 1e-4;

    private static final Comparator<Journey> BEST_FIRST =
            Comparator.comparingInt(Journey::wrongTurns).thenComparingDouble(Journey::nominalTimeS);

    private final Network network;
    private final RouteFinder finder;
    private final Findings findings;

    /** The routes of the legs so far; a leg that has none is empty. */
    private record Journey(List<Optional<Route>> routes, int wrongTurns, double nominalTimeS) {
        Journey then(Optional<Route> route, TrainRun.Visit stop, double timeS) {
            boolean wrong = !routes.isEmpty() && turnsWrongly(routes.get(routes.size() - 1), stop, route);
            return new Journey(
                    Stream.concat(routes.stream(), Stream.of(route)).toList(),
                    wrongTurns + (wrong ? 1 : 0),
                    nominalTimeS + timeS);
        }
    }

    JourneyRouter(Network network, Findings findings) {
        this.network = network;
        this.findings = findings;
        finder = new RouteFinder(network, track -> true);
    }

    /** A route for each leg that has one: the quickest combination of those that reverse where the calls say. */
    List<Optional<Route>> routes(String train, List<List<TrainRun.Visit>> legs) {
        List<Journey> journeys = List.of(new Journey(List.of(), 0, 0));
        for (List<TrainRun.Visit> leg : legs) {
            journeys = extended(journeys, leg.get(0), candidates(train, leg));
        }
        List<Optional<Route>> routes = Collections.min(journeys, BEST_FIRST).routes();
        for (int i = 1; i < legs.size(); i++) {
            TrainRun.Visit stop = legs.get(i).get(0);
            if (turnsWrongly(routes.get(i - 1), stop, routes.get(i))) {
                String fault = reverses(stop)
                        ? "should reverse at " + findings.where(stop.row()) + ", but its tracks lead straight on."
                        : "has to reverse at " + findings.where(stop.row()) + ", which its calls do not allow.";
                findings.addAtRow(Rule.ROUTE, train, stop.row(), fault);
            }
        }
        return routes;
    }

    private List<Journey> extended(List<Journey> journeys, TrainRun.Visit stop, List<Route> candidates) {
        if (candidates.isEmpty()) {
            return List.of(Collections.min(journeys, BEST_FIRST).then(Optional.empty(), stop, 0));
        }
        List<Journey> extended = new ArrayList<>();
        for (Route route : candidates) {
            double timeS = finder.nominalTimeS(route) + (extended.isEmpty() ? 0 : SECOND_CHOICE_S);
            journeys.stream()
                    .map(journey -> journey.then(Optional.of(route), stop, timeS))
                    .min(BEST_FIRST)
                    .ifPresent(extended::add);
        }
        return extended;
    }

    private static boolean turnsWrongly(Optional<Route> arrival, TrainRun.Visit stop, Optional<Route> departure) {
        return arrival.isPresent()
                && departure.isPresent()
                && arrival.get().last().equals(departure.get().first()) == reverses(stop);
    }

    private static boolean reverses(TrainRun.Visit stop) {
        return stop.call().filter(call -> call.kind() == Call.Kind.REVERSE).isPresent();
    }

    /** The quickest route over the leg's tracks, then the quickest for each other way to leave and to arrive. */
    private List<Route> candidates(String train, List<TrainRun.Visit> leg) {
        List<TimingRow> rows = leg.stream().map(TrainRun.Visit::row).toList();
        if (!namesSoundTracks(train, rows)) {
            return List.of();
        }
        List<DirectedTrack> starts =
                DirectedTrack.waysOf(network.track(rows.get(0).track()));
        List<Track> waypoints = waypoints(rows);
        Optional<Route> quickest = finder.through(starts, waypoints);
        if (quickest.isEmpty()) {
            reportBreak(train, starts, rows);
            return List.of();
        }
        List<Route> candidates = new ArrayList<>(List.of(quickest.get()));
        for (DirectedTrack start : starts) {
            finder.through(List.of(start), waypoints).ifPresent(route -> {
                candidates.add(route);
                fromOtherEnd(route, waypoints).ifPresent(candidates::add);
            });
        }
        return candidates.stream().distinct().toList();
    }

    private Optional<Route> fromOtherEnd(Route route, List<Track> waypoints) {
        DirectedTrack arrival = route.last().reversed();
        if (waypoints.size() == 1) {
            return finder.routes(route.first(), arrival, 1, 0).stream().findFirst();
        }
        return finder.through(List.of(route.first()), waypoints.subList(0, waypoints.size() - 1))
                .flatMap(approach -> finder.routes(approach.last(), arrival, 1, 0).stream()
                        .findFirst()
                        .map(approach::then));
    }

    private List<Track> waypoints(List<TimingRow> rows) {
        return rows.stream()
                .skip(1)
                .flatMap(row -> Stream.concat(row.via().stream(), Stream.of(row.track())))
                .map(network::track)
                .toList();
    }

    private boolean namesSoundTracks(String train, List<TimingRow> rows) {
        boolean sound = true;
        for (int i = 0; i < rows.size(); i++) {
            TimingRow row = rows.get(i);
            Optional<String> fault = i == 0 ? trackFault(row) : trackFault(row).or(() -> viaFault(row));
            sound &= fault.isEmpty();
            // A stop belongs to two legs, and the one that arrives has reported it.
            if (i > 0 || row.activity() == TimingRow.Activity.START) {
                fault.ifPresent(predicate -> findings.addAtRow(Rule.ROUTE, train, row, predicate));
            }
        }
        return sound;
    }

    private Optional<String> trackFault(TimingRow row) {
        Optional<Track> track = network.findTrack(row.track());
        if (track.isPresent() && track.get().isAt(row.location())) {
            return Optional.empty();
        }
        return Optional.of("uses track %s at %s, but %s has no such track."
                .formatted(row.track(), findings.where(row), track.isPresent() ? row.location() : "the layout"));
    }

    private Optional<String> viaFault(TimingRow row) {
        return row.via().stream()
                .filter(id -> network.findTrack(id).isEmpty())
                .findFirst()
                .map(id -> "runs via track %s to %s, but the layout has no such track."
                        .formatted(id, findings.where(row)));
    }

    private void reportBreak(String train, List<DirectedTrack> starts, List<TimingRow> rows) {
        int unreached = 1;
        while (finder.through(starts, waypoints(rows.subList(0, unreached + 1))).isPresent()) {
            unreached++;
        }
        TimingRow from = rows.get(unreached - 1);
        TimingRow to = rows.get(unreached);
        String via = to.via().isEmpty() ? "" : " via " + String.join(" ", to.via());
        String fault = "has no route from track %s at %s%s to track %s at %s."
                .formatted(from.track(), from.location(), via, to.track(), findings.where(to));
        findings.addAtRow(Rule.ROUTE, train, to, fault);
    }
}
