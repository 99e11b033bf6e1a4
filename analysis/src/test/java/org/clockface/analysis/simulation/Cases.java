package org.clockface.analysis.simulation;

import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.clockface.analysis.Checker;
import org.clockface.analysis.Timetables;
import org.clockface.domain.delay.Delays;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.testing.Railway;

/** Small simulations, with timetables written as {@link Timetables} reads them. */
final class Cases {
    static final SimulationOptions IN_ORDER =
            SimulationOptions.DEFAULT.withDispatching(Dispatching.KEEP_ORDER).withDayLength(4 * 3600);
    static final SimulationOptions REORDERED = IN_ORDER.withDispatching(Dispatching.SPARE_PATH);

    private Cases() {}

    static Simulator simulator(Scenario scenario, String... lines) {
        return new Simulator(scenario, Checker.check(scenario, Timetables.parse(scenario, lines)));
    }

    static SimulatedDay incident(Railway railway, SimulationOptions options, Incident incident, String... lines) {
        return simulator(railway.build().withDelays(Delays.NONE), lines).replay(options.withIncident(incident), 0);
    }

    /** Each train's delay at its destination when one sets out late, in the planned order. */
    static Map<String, Integer> late(Railway railway, String train, int seconds, String... lines) {
        return incident(railway, IN_ORDER, Incident.lateTrain(train, seconds), lines)
                .arrivalDelayS();
    }

    /** Evenly spaced trains of the service s, each line made from its time of departure. */
    static String[] stream(int trains, int intervalS, IntFunction<String> line) {
        return IntStream.range(0, trains)
                .mapToObj(i -> "s." + (i + 1) + ": " + line.apply(i * intervalS))
                .toArray(String[]::new);
    }
}
