package org.clockface.formats.running;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.clockface.analysis.running.JourneyException;
import org.clockface.analysis.running.ServiceStudy;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;

/**
 * One service, studied at each value of a setting.
 *
 * @param base the scenario as it stands, against which changes are measured
 * @param fleet the trains for which the allowable turnround is given
 */
public record Sweep(
        SweptSetting setting,
        ServiceStudy.Options options,
        ServiceStudy base,
        Optional<Integer> fleet,
        List<Point> points) {
    public Sweep {
        points = List.copyOf(points);
    }

    /**
     * The scenario with one value.
     *
     * @param study absent if the train cannot run
     * @param obstacle why not
     */
    public record Point(double value, Scenario scenario, Optional<ServiceStudy> study, Optional<String> obstacle) {}

    /**
     * Studies the values in rising order, for the fleet that the scenario needs as it stands.
     *
     * @param scenarios loads the scenario with further settings, each as {@code KEY=VALUE}
     * @param train picks the service from a scenario
     * @throws JourneyException if the train cannot run in the scenario as it stands
     */
    public static Sweep of(
            Function<List<String>, Scenario> scenarios,
            Function<Scenario, Service> train,
            SweptSetting setting,
            List<Double> values,
            ServiceStudy.Options options) {
        Scenario standing = scenarios.apply(List.of());
        ServiceStudy base = ServiceStudy.of(standing, train.apply(standing), options);
        List<Point> points = new ArrayList<>();
        for (double value : values.stream().distinct().sorted().toList()) {
            Scenario scenario = scenarios.apply(setting.overrides(value));
            try {
                ServiceStudy study = ServiceStudy.of(scenario, train.apply(scenario), options);
                points.add(new Point(value, scenario, Optional.of(study), Optional.empty()));
            } catch (JourneyException e) {
                points.add(new Point(value, scenario, Optional.empty(), Optional.ofNullable(e.getMessage())));
            }
        }
        return new Sweep(setting, options, base, base.fleet(), points);
    }

    public Sweep withFleet(int trains) {
        return new Sweep(setting, options, base, Optional.of(trains), points);
    }
}
