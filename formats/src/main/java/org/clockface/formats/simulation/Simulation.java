package org.clockface.formats.simulation;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockface.analysis.CheckResult;
import org.clockface.analysis.simulation.Incident;
import org.clockface.analysis.simulation.SimulatedDay;
import org.clockface.analysis.simulation.SimulationOptions;
import org.clockface.analysis.simulation.SimulationResult;
import org.clockface.analysis.simulation.Simulator;
import org.clockface.domain.delay.Delays;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.units.Clock;
import org.clockface.formats.internal.text.Values;

/**
 * A simulation of a valid timetable: all that is written or shown about it.
 *
 * @param incident the day of a named incident; absent where delays were drawn at random
 */
public record Simulation(Scenario scenario, SimulationResult result, Optional<SimulatedDay> incident) {
    /** An incident is run once, with nothing else disturbed. */
    public static Simulation of(Scenario scenario, CheckResult check, SimulationOptions options) {
        if (options.incident().isEmpty()) {
            return new Simulation(scenario, new Simulator(scenario, check).run(options), Optional.empty());
        }
        Simulator simulator = new Simulator(scenario.withDelays(Delays.NONE), check);
        SimulationOptions once = options.withDays(1);
        return new Simulation(scenario, simulator.run(once), Optional.of(simulator.replay(once, 0)));
    }

    /** The parts of the incident, a sentence each. */
    public List<String> events() {
        Incident what = result.options().incident();
        String when =
                " from " + Clock.time(what.startS()) + " to " + Clock.time(what.startS() + what.durationS()) + ".";
        List<String> events = new ArrayList<>();
        what.lateTrainsS().forEach((train, lateS) -> events.add(train + " sets out " + lateS + " s late."));
        what.blockages().forEach(stretch -> events.add(words(stretch) + " is blocked" + when));
        what.restrictions()
                .forEach(limit -> events.add(words(limit.stretch()) + " is restricted to "
                        + Values.show(limit.speed().kmh()) + " km/h" + when));
        return events;
    }

    private String words(Incident.Stretch stretch) {
        boolean whole = stretch.equals(Incident.Stretch.whole(scenario.network().track(stretch.track())));
        return "Track " + stretch.track()
                + (whole ? "" : ", from " + Values.show(stretch.fromM()) + " to " + Values.show(stretch.toM()) + " m,");
    }
}
