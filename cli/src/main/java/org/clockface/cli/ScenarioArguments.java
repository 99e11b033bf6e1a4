package org.clockface.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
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
            completionCandidates = Datasets.Names.class,
            description = "A scenario folder, or the name of a bundled dataset.")
    private String name = "";

    @Option(names = "--layout", paramLabel = "NAME", description = "The track layout to use.")
    private @Nullable String layout;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Overrides a setting of scenario.json. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    String name() {
        return name;
    }

    Optional<String> layout() {
        return Optional.ofNullable(layout);
    }

    List<String> overrides() {
        return List.copyOf(overrides);
    }

    /** Whether the user has chosen one layout, by either option. */
    boolean namesLayout() {
        return layout != null || overrides.stream().anyMatch(override -> override.matches("\\s*layout\\s*=.*"));
    }

    ScenarioReader reader() {
        return reader(name);
    }

    /** A folder comes before a bundled dataset of the same name, unless it holds no scenario. */
    static ScenarioReader reader(String name) {
        Path folder = Path.of(name);
        Optional<Path> bundled = Files.exists(folder.resolve("scenario.json")) ? Optional.empty() : Datasets.find(name);
        if (bundled.isEmpty() && !Files.exists(folder)) {
            throw new InputException(List.of(new InputProblem(
                    name,
                    0,
                    0,
                    "There is no such folder. Name a scenario's folder, or make one with init. "
                            + Datasets.advice(name))));
        }
        return ScenarioReader.open(bundled.orElse(folder), name);
    }

    Scenario load(PrintWriter err) {
        ScenarioReader.Loaded loaded = reader().load(Optional.ofNullable(layout), overrides);
        Failures.warn(err, loaded.warnings());
        return loaded.scenario();
    }

    /** The scenario in the layout that the user names, or else in each of its layouts, the base first. */
    List<Scenario> loadLayouts(PrintWriter err) {
        if (namesLayout()) {
            return List.of(load(err));
        }
        ScenarioReader reader = reader();
        List<ScenarioReader.Loaded> loaded = reader.layouts(overrides).stream()
                .map(each -> reader.load(Optional.of(each), overrides))
                .toList();
        Failures.warn(
                err,
                loaded.stream()
                        .flatMap(each -> each.warnings().stream())
                        .distinct()
                        .toList());
        return loaded.stream().map(ScenarioReader.Loaded::scenario).toList();
    }

    /** The argument as a file, if it names one or looks like a table, for commands that also take those. */
    Optional<Path> file() {
        return Optional.of(Path.of(name))
                .filter(path -> !Files.isDirectory(path) && Datasets.find(name).isEmpty())
                .filter(path ->
                        Files.exists(path) || name.toLowerCase(Locale.ROOT).endsWith(".csv"));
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
