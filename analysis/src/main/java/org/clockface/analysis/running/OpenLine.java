package org.clockface.analysis.running;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.clockface.domain.headway.Braking;
import org.clockface.domain.headway.HeadwayBasis;
import org.clockface.domain.headway.Headways;
import org.clockface.domain.headway.ServiceBasis;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.units.Speed;

/**
 * How to take the headway of level open line for a train. It is taken above the train's highest speed, so that a late
 * one can make up time.
 *
 * @param overspeed how far above; by default 30 km/h, or less if the limits and the train allow no more
 * @param sectionsM the lengths of detection section to try; by default the longest on the service's routes
 * @param brakingMs2 by default the train's own
 * @param odometryPercent lengthens the overlap by this share of the section and the train
 */
public record OpenLine(
        Optional<Speed> overspeed, List<Double> sectionsM, OptionalDouble brakingMs2, double odometryPercent) {
    public static final OpenLine DEFAULT = new OpenLine(Optional.empty(), List.of(), OptionalDouble.empty(), 0);

    private static final Speed USUAL_OVERSPEED = Speed.ofKmh(30);

    public OpenLine {
        sectionsM = List.copyOf(sectionsM);
    }

    /** The headways at one speed, one for each length of section. */
    public record Result(Speed speed, List<Double> headwaysS) {
        public Result {
            headwaysS = List.copyOf(headwaysS);
        }
    }

    Optional<Result> of(Scenario scenario, LoneRun run) {
        return run.topSpeed().map(top -> {
            Speed speed = speedAbove(top, run);
            HeadwayBasis own = ServiceBasis.of(scenario, run.service()).basis();
            HeadwayBasis basis = own.with(
                            brakingMs2.isPresent()
                                    ? own.train().with(Braking.steady(brakingMs2.getAsDouble()))
                                    : own.train())
                    .withOdometryPercent(odometryPercent);
            return new Result(
                    speed,
                    (sectionsM.isEmpty() ? List.of(own.sectionM()) : sectionsM)
                            .stream()
                                    .map(sectionM -> new Headways(basis.withSectionM(sectionM))
                                            .open(speed)
                                            .seconds())
                                    .toList());
        });
    }

    private Speed speedAbove(Speed top, LoneRun run) {
        double aboveMs =
                top.metresPerSecond() + overspeed.orElse(USUAL_OVERSPEED).metresPerSecond();
        double allowedMs = run.limits().stream()
                .mapToDouble(limit -> limit.speed().metresPerSecond())
                .max()
                .orElseThrow();
        return new Speed(overspeed.isPresent() ? aboveMs : Math.min(aboveMs, allowedMs));
    }
}
