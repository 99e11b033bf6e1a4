package org.clockface.analysis.capacity;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.analysis.Asset;
import org.clockface.domain.network.Network;
import org.clockface.domain.network.Running;
import org.clockface.domain.network.Track;

/** Cuts the track graph into chains at its turnouts, and sorts those into line sections, junctions and platforms. */
final class AreaFinder {
    /** Less than a high-speed braking distance, so a train can need the turnouts at both ends at once. */
    private static final double SHORT_M = 5000;

    /** The same for timed track, which need have no length. */
    private static final int SHORT_S = 60;

    private final Network network;
    private final Map<String, List<Track>> tracksByNode = new HashMap<>();

    /** A turnout's node or a flat crossing, whose names may be alike. */
    private record Point(String name, boolean crossing) {}

    AreaFinder(Network network) {
        this.network = network;
        for (Track track : network.tracks()) {
            nodes(track)
                    .forEach(node -> tracksByNode
                            .computeIfAbsent(node, key -> new ArrayList<>())
                            .add(track));
        }
    }

    List<Area> find() {
        List<Area> areas = new ArrayList<>();
        Map<Point, List<List<Track>>> linksByPoint = new HashMap<>();
        for (List<Track> chain : groups(network.tracks(), this::plainNeighbours)) {
            List<Track> platforms = chain.stream().filter(Track::isPlatform).toList();
            List<Point> points = points(chain).toList();
            if (!isShort(chain) || points.isEmpty() || platforms.size() > 1) {
                areas.add(area(chainName(chain), Area.Kind.LINE, chain));
            } else if (platforms.isEmpty()) {
                points.forEach(point -> linksByPoint
                        .computeIfAbsent(point, key -> new ArrayList<>())
                        .add(chain));
            } else {
                // A station's approaches may be short and still be line: only a lone platform track is set apart.
                areas.add(area(chainName(chain), chain.size() == 1 ? Area.Kind.PLATFORM : Area.Kind.LINE, chain));
            }
        }
        Function<Point, Stream<List<Track>>> links = point -> linksByPoint.getOrDefault(point, List.of()).stream();
        for (List<Point> junction : groups(
                points(network.tracks()).toList(), point -> links.apply(point).flatMap(this::points))) {
            areas.add(junction(
                    junction,
                    junction.stream().flatMap(links).flatMap(List::stream).collect(Collectors.toSet())));
        }
        areas.sort(Comparator.comparing(Area::kind).thenComparing(Area::name));
        return List.copyOf(areas);
    }

    /** The connected groups of a graph. */
    private static <T> List<List<T>> groups(List<T> members, Function<T, Stream<T>> neighbours) {
        List<List<T>> groups = new ArrayList<>();
        Set<T> seen = new HashSet<>();
        for (T start : members) {
            if (seen.add(start)) {
                List<T> group = new ArrayList<>();
                for (Deque<T> open = new ArrayDeque<>(List.of(start)); !open.isEmpty(); ) {
                    T member = open.remove();
                    group.add(member);
                    neighbours.apply(member).toList().forEach(next -> {
                        if (seen.add(next)) {
                            open.add(next);
                        }
                    });
                }
                groups.add(group);
            }
        }
        return groups;
    }

    private static Stream<String> nodes(Track track) {
        return Stream.of(track.from(), track.to());
    }

    private Stream<Track> tracksAt(String node) {
        return tracksByNode.getOrDefault(node, List.of()).stream();
    }

    private Stream<Track> plainNeighbours(Track track) {
        return Stream.of(Track.End.values())
                .filter(end -> !network.isDeadEnd(track, end) && network.turnoutsAt(track.node(end)) == 0)
                .flatMap(end -> tracksAt(track.node(end)))
                .filter(other -> !other.equals(track));
    }

    private Stream<Point> points(Collection<Track> tracks) {
        return tracks.stream()
                .flatMap(track -> Stream.concat(
                        nodes(track)
                                .filter(node -> network.turnoutsAt(node) > 0)
                                .map(node -> new Point(node, false)),
                        track.crossings().stream().map(crossing -> new Point(crossing.id(), true))))
                .distinct();
    }

    private static boolean isShort(List<Track> chain) {
        double share = chain.stream()
                .mapToDouble(track -> track.running() instanceof Running.Timed timed
                        ? (double) timed.runningTimeS() / SHORT_S
                        : track.lengthM() / SHORT_M)
                .sum();
        return share < 1;
    }

    /** By the tracks at its two ends. */
    private String chainName(List<Track> chain) {
        List<String> ends = chain.stream()
                .filter(track -> plainNeighbours(track).count() < 2)
                .map(Track::id)
                .sorted()
                .toList();
        return ends.isEmpty() ? chain.get(0).id() : String.join(" to ", ends);
    }

    private Area area(String name, Area.Kind kind, List<Track> chain) {
        return new Area(
                name,
                kind,
                Extent.of(chain),
                locations(
                        kind == Area.Kind.LINE
                                ? chain.stream().flatMap(AreaFinder::nodes).flatMap(this::tracksAt)
                                : chain.stream()));
    }

    private Area junction(List<Point> points, Set<Track> links) {
        Set<String> nodes = names(points, false);
        Set<String> crossings = names(points, true);
        Set<String> timedEnds = new HashSet<>();
        List<Track> adjoining = nodes.stream().flatMap(this::tracksAt).toList();
        for (Track track : adjoining) {
            if (track.running() instanceof Running.Timed) {
                Stream.of(Track.End.values())
                        .filter(end -> nodes.contains(track.node(end)))
                        .forEach(end -> timedEnds.add(Asset.timedEnd(track, end).id()));
            }
        }
        String first = (nodes.isEmpty() ? crossings : nodes).iterator().next();
        return new Area(
                points.size() == 1 ? first : first + " and " + (points.size() - 1) + " more",
                Area.Kind.JUNCTION,
                new Extent(Extent.of(links).tracks(), nodes, crossings, timedEnds),
                locations(Stream.concat(links.stream(), adjoining.stream())));
    }

    private static Set<String> names(List<Point> points, boolean crossings) {
        return points.stream()
                .filter(point -> point.crossing() == crossings)
                .map(Point::name)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static List<String> locations(Stream<Track> tracks) {
        return tracks.flatMap(track -> track.location().stream())
                .distinct()
                .sorted()
                .toList();
    }
}
