package org.clockface.domain.network;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * Where a junction is. A train makes a movement through it by running from one gate to another.
 *
 * @param assumedRoutes the routes that movements keep to when slots are counted
 */
public record Junction(String name, List<Gate> gates, List<AssumedRoute> assumedRoutes) {
    public Junction {
        gates = List.copyOf(gates);
        assumedRoutes = List.copyOf(assumedRoutes);
    }

    /** A way in or out: the given tracks, and every track of the given location. */
    public record Gate(String name, Set<String> tracks, Optional<String> location) {
        public Gate {
            tracks = Set.copyOf(tracks);
        }

        public boolean includes(Track track) {
            return tracks.contains(track.id()) || location.filter(track::isAt).isPresent();
        }
    }

    /** Trains from one gate to another run over those of the {@code via} tracks that the layout has. */
    public record AssumedRoute(String from, String to, List<String> via) {
        public AssumedRoute {
            via = List.copyOf(via);
        }
    }

    public Optional<Gate> gateOf(Track track) {
        return gates.stream().filter(gate -> gate.includes(track)).findFirst();
    }
}
