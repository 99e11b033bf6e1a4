package org.clockface.solver.junction;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.domain.network.DirectedTrack;
import org.clockface.domain.network.Junction;
import org.clockface.domain.network.Network;
import org.clockface.domain.network.Track;

/**
 * The railway between the gates of a junction, whether or not a movement uses all of it.
 *
 * @param tracks those between the gates, by id
 * @param gateTracks those by which movements enter and leave, by id
 * @param turnouts the number of simple turnouts at each node that has any
 * @param flatCrossings those where two of its tracks cross
 */
public record JunctionSite(
        Junction junction,
        List<Track> tracks,
        List<Track> gateTracks,
        Map<String, Integer> turnouts,
        List<Flyover> flyovers,
        List<String> flatCrossings) {
    public JunctionSite {
        tracks = List.copyOf(tracks);
        gateTracks = List.copyOf(gateTracks);
        turnouts = Collections.unmodifiableMap(new TreeMap<>(turnouts));
        flyovers = List.copyOf(flyovers);
        flatCrossings = List.copyOf(flatCrossings);
    }

    /** One track, carried over one or more others. */
    public record Flyover(String track, List<String> over) {
        public Flyover {
            over = List.copyOf(over);
        }
    }

    public int turnoutCount() {
        return turnouts.values().stream().mapToInt(Integer::intValue).sum();
    }

    static JunctionSite of(Network network, Junction junction, List<Movement> movements) {
        List<List<DirectedTrack>> routes = movements.stream()
                .flatMap(movement -> movement.withAnyRoute().routes().stream())
                .map(JunctionRoute::tracks)
                .toList();
        List<DirectedTrack> entries = routes.stream().map(route -> route.get(0)).toList();
        List<DirectedTrack> exits =
                routes.stream().map(route -> route.get(route.size() - 1)).toList();
        Set<DirectedTrack> inside = between(network, junction, entries, exits);
        routes.forEach(route -> inside.addAll(route.subList(1, route.size() - 1)));
        List<Track> tracks = byId(inside.stream());
        List<Track> gateTracks = byId(Stream.concat(entries.stream(), exits.stream()));
        Map<String, Integer> turnouts = new HashMap<>();
        Stream.concat(inside.stream(), entries.stream())
                .map(way -> way.track().node(way.exit()))
                .filter(node -> network.turnoutsAt(node) > 0)
                .forEach(node -> turnouts.put(node, network.turnoutsAt(node)));
        List<Track> all =
                Stream.concat(tracks.stream(), gateTracks.stream()).distinct().toList();
        return new JunctionSite(junction, tracks, gateTracks, turnouts, flyovers(all), flatCrossings(all));
    }

    /** The tracks that lead from an entry to an exit without passing a gate. */
    private static Set<DirectedTrack> between(
            Network network, Junction junction, List<DirectedTrack> entries, List<DirectedTrack> exits) {
        Map<DirectedTrack, List<DirectedTrack>> before = new HashMap<>();
        network.tracks().stream()
                .flatMap(track -> DirectedTrack.waysOf(track).stream())
                .forEach(way -> network.onwardFrom(way)
                        .forEach(next -> before.computeIfAbsent(next, key -> new ArrayList<>())
                                .add(way)));
        Set<DirectedTrack> inside = reached(junction, entries, network::onwardFrom);
        inside.retainAll(reached(junction, exits, way -> before.getOrDefault(way, List.of())));
        return inside;
    }

    private static Set<DirectedTrack> reached(
            Junction junction, List<DirectedTrack> starts, Function<DirectedTrack, List<DirectedTrack>> step) {
        Set<DirectedTrack> seen = new HashSet<>();
        Deque<DirectedTrack> open = new ArrayDeque<>(starts);
        while (!open.isEmpty()) {
            for (DirectedTrack next : step.apply(open.remove())) {
                if (junction.gateOf(next.track()).isEmpty() && seen.add(next)) {
                    open.add(next);
                }
            }
        }
        return seen;
    }

    private static List<Track> byId(Stream<DirectedTrack> ways) {
        return ways.map(DirectedTrack::track)
                .distinct()
                .sorted(Comparator.comparing(Track::id))
                .toList();
    }

    private static List<Flyover> flyovers(List<Track> tracks) {
        Set<String> ids = tracks.stream().map(Track::id).collect(Collectors.toSet());
        return tracks.stream()
                .map(track -> new Flyover(
                        track.id(),
                        track.passesOver().stream().filter(ids::contains).toList()))
                .filter(flyover -> !flyover.over().isEmpty())
                .toList();
    }

    private static List<String> flatCrossings(List<Track> tracks) {
        Map<String, Long> users = tracks.stream()
                .flatMap(track -> track.crossings().stream())
                .collect(Collectors.groupingBy(Track.Crossing::id, TreeMap::new, Collectors.counting()));
        users.values().removeIf(count -> count < 2);
        return List.copyOf(users.keySet());
    }
}
