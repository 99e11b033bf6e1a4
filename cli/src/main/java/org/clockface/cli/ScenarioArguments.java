package org.clockface.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockface.domain.scenario.Scenario;
import org.clockface.formats.InputException;
import org.clockface.formats.InputProblem;
import org.clockface.formats.Provenance;
import org.clockface.formats.ScenarioReader;
import org.clockface.solver.SolveOptions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments with which every command names a scenario. */
final class ScenarioArguments {
    @Parameters(
            index = "0",
            paramLabel = "SCENARIO",
            description = "A scenario folder, or the name of a bundled dataset.")
    private String name = "";

    @Option(names = "--layout", paramLabel = "NAME", description = "The track layout to use.")
    private @Nullable String layout;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Overrides a setting of scenario.json. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    /** A folder comes before a bundled dataset of the same name, unless it holds no scenario. */
    ScenarioReader reader() {
        Path folder = Path.of(name);
        Optional<Path> bundled = Files.exists(folder.resolve("scenario.json")) ? Optional.empty() : Datasets.find(name);
        if (bundled.isEmpty() && !Files.exists(folder)) {
            throw new InputException(List.of(new InputProblem(
                    name,
                    0,
                    0,
                    "There is no such folder. Name a scenario folder, or a bundled dataset: "
                            + String.join(", ", Datasets.names()) + ".")));
        }
        return ScenarioReader.open(bundled.orElse(folder), name);
    }

    Scenario load(PrintWriter err) {
        ScenarioReader.Loaded loaded = reader().load(Optional.ofNullable(layout), overrides);
        Failures.warn(err, loaded.warnings());
        return loaded.scenario();
    }

    /** Where results go unless the user says: a folder named after the scenario's own. */
    Path defaultOut() {
        Path folder = Path.of(name).toAbsolutePath().normalize().getFileName();
        return Path.of("out", folder == null ? "scenario" : folder.toString());
    }

    Provenance provenance(Optional<SolveOptions> options, boolean interrupted) {
        return new Provenance(Version.number(), name, overrides, options, interrupted);
    }
}
