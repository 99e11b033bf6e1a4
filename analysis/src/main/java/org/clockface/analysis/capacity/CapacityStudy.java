package org.clockface.analysis.capacity;

import java.util.List;
import java.util.Optional;
import org.clockface.domain.scenario.Scenario;

/**
 * All that is known of a scenario's capacity.
 *
 * @param occupancy the fullest area first; empty without a timetable
 * @param headways for each service that has a route, in the scenario's order
 */
public record CapacityStudy(
        List<AreaOccupancy> occupancy,
        List<HeadwayProfile> headways,
        List<CorridorHeadway> corridors,
        List<Saturation> saturations) {
    public CapacityStudy {
        occupancy = List.copyOf(occupancy);
        headways = List.copyOf(headways);
        corridors = List.copyOf(corridors);
        saturations = List.copyOf(saturations);
    }

    /** The flows to saturate where the planner names none: one for each corridor, or else for each direction. */
    public static List<Flow> mainFlows(Scenario scenario) {
        return new MainFlows(scenario).all();
    }

    /** Adds the technical headways to whatever else was asked for. */
    public static CapacityStudy of(Scenario scenario, List<AreaOccupancy> occupancy, List<Saturation> saturations) {
        List<HeadwayProfile> headways = scenario.services().stream()
                .flatMap(service -> HeadwayProfile.of(scenario, service).stream())
                .toList();
        List<CorridorHeadway> corridors = scenario.settings().corridors().stream()
                .flatMap(corridor -> CorridorHeadway.of(scenario, corridor, headways).stream())
                .toList();
        return new CapacityStudy(occupancy, headways, corridors, saturations);
    }

    public Optional<HeadwayProfile> headwayOf(String service) {
        return headways.stream()
                .filter(profile -> profile.service().equals(service))
                .findFirst();
    }
}
