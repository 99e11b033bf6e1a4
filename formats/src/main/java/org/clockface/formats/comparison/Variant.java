package org.clockface.formats.comparison;

import java.util.List;
import java.util.Optional;
import org.clockface.domain.delay.Delays;
import org.clockface.domain.network.Junction;
import org.clockface.domain.scenario.Scenario;

/**
 * One of the things compared: a scenario in a layout, with its settings.
 *
 * @param profiles the delays under which each of its timetables is simulated
 */
public record Variant(String name, Scenario scenario, Optional<Junction> junction, List<Profile> profiles) {
    public Variant {
        profiles = List.copyOf(profiles);
    }

    /** A variant with its scenario's own delays. */
    public Variant(String name, Scenario scenario, Optional<Junction> junction) {
        this(name, scenario, junction, List.of(new Profile("", scenario.delays())));
    }

    /** @param name empty for the scenario's own delays */
    public record Profile(String name, Delays delays) {}
}
