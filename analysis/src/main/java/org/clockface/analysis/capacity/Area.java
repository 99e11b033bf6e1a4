package org.clockface.analysis.capacity;

import java.util.List;
import org.clockface.domain.network.Network;

/**
 * A part of the railway that is compressed as one.
 *
 * @param locations the timing points on it and on the tracks that adjoin it, in order of id
 */
public record Area(String name, Kind kind, Extent extent, List<String> locations) {
    public Area {
        locations = List.copyOf(locations);
    }

    /** What sort of place it is. */
    public enum Kind {
        /** Plain line from one turnout to the next, with any platforms on it. */
        LINE,
        /** Turnouts and flat crossings that lie close together, with the short tracks between them. */
        JUNCTION,
        /** A platform between turnouts. */
        PLATFORM;

        /** Standing in a platform of its own keeps a train out of the way, so the limits for lines do not apply. */
        public boolean hasLimits() {
            return this != PLATFORM;
        }
    }

    /** Divides a network so that each asset lies in an area. Only ends of timed track at a junction lie in two. */
    public static List<Area> allOf(Network network) {
        return new AreaFinder(network).find();
    }
}
