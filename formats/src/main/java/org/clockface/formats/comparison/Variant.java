package org.clockface.formats.comparison;

import java.util.Optional;
import org.clockface.domain.network.Junction;
import org.clockface.domain.scenario.Scenario;

/** One of the things compared: a scenario in a layout, with its settings. */
public record Variant(String name, Scenario scenario, Optional<Junction> junction) {}
