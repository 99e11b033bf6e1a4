package org.clockface.solver.junction;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.clockface.domain.network.DirectedTrack;
import org.clockface.domain.network.Network;

/**
 * One way through a junction.
 *
 * @param resources what a train needs to itself for its slot, in running order
 * @param tracks from gate to gate; empty where the route comes from a table of movements
 */
public record JunctionRoute(List<String> resources, List<DirectedTrack> tracks) {
    public static final String TRACK = "track:";
    public static final String TURNOUT = "turnout:";
    public static final String CROSSING = "crossing:";

    public JunctionRoute {
        resources = resources.stream().distinct().toList();
        tracks = List.copyOf(tracks);
        if (resources.isEmpty()) {
            throw new IllegalArgumentException("A route needs at least one resource");
        }
    }

    public static JunctionRoute using(List<String> resources) {
        return new JunctionRoute(resources, List.of());
    }

    /** The route over the given tracks, which needs them and their turnouts and flat crossings. */
    static JunctionRoute over(List<DirectedTrack> steps, Network network) {
        List<String> resources = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            DirectedTrack way = steps.get(i);
            String node = way.track().node(way.entry());
            if (i > 0 && network.turnoutsAt(node) > 0) {
                resources.add(TURNOUT + node);
            }
            resources.add(TRACK + way.track().id());
            way.track().crossings().stream()
                    .sorted(Comparator.comparingDouble(crossing -> way.along(crossing.atM())))
                    .forEach(crossing -> resources.add(CROSSING + crossing.id()));
        }
        return new JunctionRoute(resources, steps);
    }

    public List<String> sharedWith(JunctionRoute other) {
        return resources.stream().filter(other.resources::contains).toList();
    }
}
