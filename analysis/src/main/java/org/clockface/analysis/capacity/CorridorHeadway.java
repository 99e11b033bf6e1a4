package org.clockface.analysis.capacity;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.clockface.analysis.Asset;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Corridor;
import org.clockface.domain.service.Service;

/**
 * A corridor's planning headway beside the greatest technical headway that any of its services has along it. The
 * corridor extends as far as its spare path, or else its most frequent service.
 *
 * @param measuredAlong the service whose track is measured; where others leave that track, they do not count
 * @param limiting a point on the profile of {@code service}
 */
public record CorridorHeadway(Corridor corridor, String measuredAlong, String service, HeadwayProfile.Point limiting) {
    /** Absent if no service can run past the corridor's timing point. */
    static Optional<CorridorHeadway> of(Scenario scenario, Corridor corridor, List<HeadwayProfile> profiles) {
        Optional<String> standard =
                new MainFlows(scenario).standardPath(corridor).map(Service::id);
        Set<Asset> along = profiles.stream()
                .filter(profile -> standard.equals(Optional.of(profile.service())))
                .flatMap(profile -> profile.points().stream())
                .map(HeadwayProfile.Point::asset)
                .collect(Collectors.toSet());
        Extent timingPoint = Extent.of(scenario.network().tracksAt(corridor.timingPoint()));
        return profiles.stream()
                .filter(profile -> profile.direction().equals(corridor.direction()))
                .filter(profile -> scenario.service(profile.service()).trains() > 0
                        || standard.equals(Optional.of(profile.service())))
                .filter(profile -> profile.points().stream().anyMatch(point -> timingPoint.contains(point.asset())))
                .flatMap(profile -> profile.points().stream()
                        .filter(point -> along.contains(point.asset()))
                        .map(point -> new CorridorHeadway(corridor, standard.orElseThrow(), profile.service(), point)))
                .min(Comparator.comparingDouble(CorridorHeadway::bufferS));
    }

    /** What the planning headway leaves over; negative if trains cannot follow one another so closely. */
    public double bufferS() {
        return corridor.headwayS() - limiting.headwayS();
    }
}
