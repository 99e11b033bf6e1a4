package org.clockface.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clockface.domain.network.Junction;
import org.clockface.domain.scenario.Scenario;
import org.clockface.solver.junction.Junctions;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** The argument that picks one of a scenario's junctions. */
final class JunctionArgument {
    @Option(names = "--junction", paramLabel = "NAME", description = "The junction to study. Default: the first.")
    private @Nullable String name;

    /** Empty if the scenario has none. Says what else could have been chosen. */
    Optional<Junction> choose(Scenario scenario, CommandLine command) {
        List<Junction> junctions = Junctions.of(scenario);
        String names =
                TextTable.printable(junctions.stream().map(Junction::name).collect(Collectors.joining(", ")));
        if (name != null) {
            return Optional.of(junctions.stream()
                    .filter(junction -> junction.name().equals(name))
                    .findFirst()
                    .orElseThrow(() -> new ParameterException(
                            command,
                            "There is no junction '" + name + "'. "
                                    + (junctions.isEmpty()
                                            ? "Define it in junctions.csv."
                                            : "Choose from " + names + "."))));
        }
        if (scenario.junctions().isEmpty() && !junctions.isEmpty()) {
            command.getErr()
                    .println(
                            "note: No junction is defined in junctions.csv, so they were found between the timing points.");
        }
        if (junctions.size() > 1) {
            command.getErr().println("note: This is the first of " + names + ". Choose another with --junction.");
        }
        return junctions.stream().findFirst();
    }
}
