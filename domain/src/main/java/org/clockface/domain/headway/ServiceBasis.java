package org.clockface.domain.headway;

import java.util.List;
import org.clockface.domain.network.DirectedTrack;
import org.clockface.domain.network.Running;
import org.clockface.domain.network.Track;
import org.clockface.domain.running.LegRoutes;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;
import org.clockface.domain.units.Speed;

/**
 * What a scenario gives a headway study of one of its services.
 *
 * @param basis its train and the scenario's signalling, with the longest section on its routes
 * @param topSpeed the highest that its routes, its stock and the timetabled speed allow
 */
public record ServiceBasis(HeadwayBasis basis, Speed topSpeed) {
    public static ServiceBasis of(Scenario scenario, Service service) {
        double sectionM = 0;
        double lineMs = 0;
        for (Track track : LegRoutes.fitting(scenario).journeys(service).stream()
                .flatMap(List::stream)
                .flatMap(route -> route.steps().stream())
                .map(DirectedTrack::track)
                .toList()) {
            if (track.running() instanceof Running.Signalled signalled) {
                sectionM = Math.max(sectionM, Math.min(signalled.sectionM(), track.lengthM()));
                lineMs = Math.max(lineMs, signalled.speed().metresPerSecond());
            }
        }
        HeadwayException.require(lineMs > 0, "Service " + service.id() + " runs on no signalled track.");
        StudyTrain train = StudyTrain.of(service.formation());
        Speed timetabled = scenario.settings()
                .margin()
                .in(service.direction())
                .timetabledSpeed()
                .orElse(new Speed(lineMs));
        return new ServiceBasis(
                HeadwayBasis.SYSTRA
                        .with(scenario.settings().signalling())
                        .with(train)
                        .withSectionM(sectionM),
                new Speed(Math.min(
                        Math.min(lineMs, timetabled.metresPerSecond()),
                        train.traction().maxSpeed().metresPerSecond())));
    }
}
