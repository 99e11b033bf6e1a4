package org.clockface.formats.comparison;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.domain.network.Track;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Call;
import org.clockface.domain.service.Service;
import org.clockface.solver.junction.JunctionSite;

/** Finds the stations at which dwell is worth comparing. */
public final class Stations {
    private Stations() {}

    /** The locations at which some train stops on its way, divides or joins. */
    public static Set<String> withDwell(Scenario scenario) {
        Set<String> locations = new TreeSet<>();
        for (Service service : scenario.services()) {
            if (!service.isSpare() && service.trains() > 0) {
                int end = service.calls().size()
                        - (scenario.couplingAtDestination(service).isPresent() ? 0 : 1);
                service.calls().subList(1, end).stream()
                        .filter(Call::stops)
                        .forEach(call -> locations.add(call.location()));
            }
        }
        return locations;
    }

    /** Those of them that are fewest tracks from the junction. Trains wait there for their turn through it. */
    static List<String> nearest(Scenario scenario, JunctionSite site) {
        Set<String> stations = withDwell(scenario);
        Set<Track> reached = new HashSet<>(site.tracks());
        reached.addAll(site.gateTracks());
        while (true) {
            List<String> found = stations.stream()
                    .filter(station -> reached.stream().anyMatch(track -> track.isAt(station)))
                    .toList();
            Set<String> nodes = reached.stream()
                    .flatMap(track -> Stream.of(track.from(), track.to()))
                    .collect(Collectors.toSet());
            List<Track> adjoining = scenario.network().tracks().stream()
                    .filter(track -> nodes.contains(track.from()) || nodes.contains(track.to()))
                    .toList();
            if (!found.isEmpty() || !reached.addAll(adjoining)) {
                return found;
            }
        }
    }
}
