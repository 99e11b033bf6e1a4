package org.clockface.report.internal.junction;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.clockface.domain.network.DirectedTrack;
import org.clockface.domain.network.Junction;
import org.clockface.domain.network.Track;
import org.clockface.solver.junction.JunctionLayout;
import org.clockface.solver.junction.JunctionRoute;
import org.clockface.solver.junction.JunctionSite;
import org.clockface.solver.junction.LayoutStudy;
import org.clockface.solver.junction.Movement;
import org.jspecify.annotations.Nullable;

/** The track graph of a junction, from which the schematic is laid out. */
record SiteView(List<Link> links, int turnouts, int flyovers, int flatCrossings) {
    /**
     * A track of the junction. That of a gate has only the end by which trains reach the junction.
     *
     * @param traffic 1 where trains run only from {@code from} to {@code to}, -1 for the reverse and 0 for both
     * @param trains how many of the studied trains could use it; absent if no studied movement has a route over it
     */
    record Link(
            String track,
            @Nullable End from,
            @Nullable End to,
            @Nullable String gate,
            int traffic,
            @Nullable Integer trains,
            List<String> passesOver,
            List<String> crossings) {}

    /** @param side 1 if the track leaves the node towards rising kilometres, and -1 if towards falling */
    record End(String node, int side) {}

    static SiteView of(JunctionSite site, LayoutStudy study) {
        List<Link> links = new ArrayList<>();
        for (Track track : site.tracks()) {
            links.add(link(track, end(track, Track.End.FROM), end(track, Track.End.TO), null, study));
        }
        for (Track track : site.gateTracks()) {
            String gate = site.junction().gateOf(track).map(Junction.Gate::name).orElse(track.id());
            for (Track.End inner : innerEnds(track, study.layout())) {
                End end = end(track, inner);
                links.add(
                        inner == Track.End.FROM
                                ? link(track, end, null, gate, study)
                                : link(track, null, end, gate, study));
            }
        }
        return new SiteView(
                links,
                site.turnoutCount(),
                site.flyovers().size(),
                site.flatCrossings().size());
    }

    private static End end(Track track, Track.End end) {
        return new End(
                track.node(end), (end == Track.End.FROM) != track.flipped().contains(end) ? 1 : -1);
    }

    private static List<Track.End> innerEnds(Track gateTrack, JunctionLayout layout) {
        Set<Track.End> ends = new TreeSet<>();
        layout.movements().stream().flatMap(SiteView::anyRoutes).forEach(route -> {
            DirectedTrack entry = route.get(0);
            DirectedTrack exit = route.get(route.size() - 1);
            if (entry.track().equals(gateTrack)) {
                ends.add(entry.exit());
            }
            if (exit.track().equals(gateTrack)) {
                ends.add(exit.entry());
            }
        });
        return List.copyOf(ends);
    }

    private static Stream<List<DirectedTrack>> anyRoutes(Movement movement) {
        return movement.withAnyRoute().routes().stream().map(JunctionRoute::tracks);
    }

    private static Link link(
            Track track, @Nullable End from, @Nullable End to, @Nullable String gate, LayoutStudy study) {
        Integer trains = study.movements().stream()
                .filter(movement -> anyRoutes(movement)
                        .flatMap(List::stream)
                        .anyMatch(way -> way.track().equals(track)))
                .map(Movement::trains)
                .reduce(Integer::sum)
                .orElse(null);
        int traffic = switch (track.traffic()) {
            case FORWARD -> 1;
            case BACKWARD -> -1;
            case BOTH -> 0;
        };
        return new Link(
                track.id(),
                from,
                to,
                gate,
                traffic,
                trains,
                track.passesOver(),
                track.crossings().stream().map(Track.Crossing::id).toList());
    }
}
