package org.clockface.benchmarks.suite;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.clockface.domain.events.EventNetwork;
import org.clockface.domain.scenario.Scenario;
import org.clockface.formats.ScenarioReader;

/** A problem to solve. */
public sealed interface Instance {
    /** A scenario, with the arguments that name it on the command line. */
    record OfRailway(Path folder, Optional<String> layout, List<String> overrides, Scenario scenario)
            implements Instance {
        public static OfRailway read(Path folder, Optional<String> layout, List<String> overrides) {
            Scenario scenario = ScenarioReader.open(folder, folder.toString())
                    .load(layout, overrides)
                    .scenario();
            return new OfRailway(folder, layout, overrides, scenario);
        }
    }

    /** An event network, and a score to compare with, if there is one. */
    record OfEvents(EventNetwork network, Optional<Reference> reference) implements Instance {}
}
