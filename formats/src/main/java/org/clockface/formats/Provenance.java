package org.clockface.formats;

import java.util.List;
import java.util.Optional;
import org.clockface.solver.SolveOptions;

/**
 * What it takes to repeat a result.
 *
 * @param scenario the folder or dataset, as the user named it
 * @param overrides the settings given as {@code KEY=VALUE}
 * @param options absent where nothing was solved
 */
public record Provenance(
        String version, String scenario, List<String> overrides, Optional<SolveOptions> options, boolean interrupted) {
    public Provenance {
        overrides = List.copyOf(overrides);
    }
}
