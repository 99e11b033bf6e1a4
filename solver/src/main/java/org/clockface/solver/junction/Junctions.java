package org.clockface.solver.junction;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.clockface.domain.network.Junction;
import org.clockface.domain.network.Network;
import org.clockface.domain.network.Track;
import org.clockface.domain.scenario.Scenario;

/** The junctions of a scenario: those that it defines, or else those that its tracks show. */
public final class Junctions {
    private final Network network;
    private final Map<String, String> parents = new HashMap<>();

    private Junctions(Network network) {
        this.network = network;
    }

    /**
     * Where none is defined, the timing points cut the network into pieces. Each piece with a turnout or flat crossing is
     * a junction, whose gates are the locations round it. The one with most gates comes first.
     */
    public static List<Junction> of(Scenario scenario) {
        return scenario.junctions().isEmpty() ? new Junctions(scenario.network()).find() : scenario.junctions();
    }

    private List<Junction> find() {
        joinPieces();
        Map<String, Set<String>> gates = new TreeMap<>();
        Set<String> branching = new HashSet<>();
        for (Track track : network.tracks()) {
            for (String node : List.of(track.from(), track.to())) {
                track.location()
                        .ifPresent(location -> gates.computeIfAbsent(piece(node), key -> new TreeSet<>())
                                .add(location));
                if (network.turnoutsAt(node) > 0 || !track.crossings().isEmpty()) {
                    branching.add(piece(node));
                }
            }
        }
        gates.keySet().retainAll(branching);
        List<Set<String>> distinct = gates.values().stream()
                .filter(round -> round.size() > 1)
                .distinct()
                .toList();
        // The two directions of a double line are often separate pieces, one with only some of the other's gates.
        return distinct.stream()
                .filter(round ->
                        distinct.stream().noneMatch(other -> other.size() > round.size() && other.containsAll(round)))
                .map(Junctions::between)
                .sorted(Comparator.<Junction>comparingInt(
                                junction -> -junction.gates().size())
                        .thenComparing(Junction::name))
                .toList();
    }

    private void joinPieces() {
        Map<String, String> nodeByCrossing = new HashMap<>();
        for (Track track : network.tracks()) {
            if (track.location().isEmpty()) {
                join(track.from(), track.to());
                track.crossings()
                        .forEach(crossing ->
                                join(track.from(), nodeByCrossing.computeIfAbsent(crossing.id(), key -> track.from())));
            }
        }
    }

    private void join(String one, String other) {
        if (!piece(one).equals(piece(other))) {
            parents.put(piece(other), piece(one));
        }
    }

    /** The node that stands for all those of the same piece. */
    private String piece(String node) {
        String root = node;
        while (parents.containsKey(root)) {
            root = parents.get(root);
        }
        if (!root.equals(node)) {
            parents.put(node, root);
        }
        return root;
    }

    private static Junction between(Set<String> locations) {
        List<Junction.Gate> gates = locations.stream()
                .map(location -> new Junction.Gate(location, Set.of(), Optional.of(location)))
                .toList();
        return new Junction(String.join("+", locations), gates, List.of());
    }
}
