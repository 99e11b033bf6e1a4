package org.clockface.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clockface.domain.network.Junction;
import org.clockface.domain.scenario.Scenario;
import org.clockface.formats.Json;
import org.clockface.formats.JunctionJson;
import org.clockface.formats.MovementTable;
import org.clockface.report.Report;
import org.clockface.solver.ImpossibleException;
import org.clockface.solver.junction.JunctionLayout;
import org.clockface.solver.junction.JunctionStudy;
import org.clockface.solver.junction.Movement;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;

/** Counts the slots that each layout of a junction needs. */
@Command(
        name = "junction",
        description = {
            "Finds the fewest slots that each layout of a junction needs, and proves it.",
            "SCENARIO may also be a CSV table with the columns movement, per_hour and resources."
        },
        footerHeading = "%nExamples:%n",
        footer = {
            "  clockface junction my-line",
            "  clockface junction my-line --layout flat --direction both",
            "  clockface junction movements.csv --trains AB=7"
        })
final class JunctionCommand extends Subcommand {
    private static final List<String> EVERY_DIRECTION = List.of("both", "all");
    private static final int MOST_PATTERNS = 10_000;
    private static final int MOST_EFFORT = 10_000;

    @Mixin
    private ScenarioArguments input = new ScenarioArguments();

    @Mixin
    private JunctionArgument junction = new JunctionArgument();

    @Option(
            names = "--direction",
            paramLabel = "NAME",
            description = "The direction to show in full, or 'both' for all together. Default: the first.")
    private @Nullable String direction;

    @Option(names = "--any-route", description = "Ignore the routes that junction-routes.csv assumes.")
    private boolean anyRoute;

    @Option(
            names = "--trains",
            paramLabel = "MOVEMENT=N",
            split = ",",
            description = "Gives a movement another number of trains. May be repeated.")
    private Map<String, Integer> trains = new LinkedHashMap<>();

    @Option(
            names = "--patterns",
            paramLabel = "N",
            description = "How many other service patterns to try. Default: 100.")
    private int patterns = JunctionStudy.Options.DEFAULT.patterns();

    @Option(names = "--seed", paramLabel = "N", description = "Another seed gives other patterns. Default: 1.")
    private long seed = JunctionStudy.Options.DEFAULT.seed();

    @Option(names = "--effort", paramLabel = "X", description = "Multiplies the work allowed for proofs. Default: 1.")
    private double effort = JunctionStudy.Options.DEFAULT.effort();

    @Mixin
    private ReportOption report = new ReportOption();

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        require(patterns >= 0 && patterns <= MOST_PATTERNS, "--patterns must be from 0 to " + MOST_PATTERNS + ".");
        require(effort > 0 && effort <= MOST_EFFORT, "--effort must be above 0 and at most " + MOST_EFFORT + ".");
        report.refuseBadPlace(input.file());
        List<Scenario> scenarios = input.file().isPresent()
                ? List.of()
                : input.loadLayouts(command().getErr());
        List<JunctionLayout> layouts =
                adjusted(input.file().map(this::fromTable).orElseGet(() -> fromScenarios(scenarios)));
        JunctionStudy study =
                JunctionStudy.of(layouts, new JunctionStudy.Options(direction(layouts), patterns, seed, effort));
        report.write(() -> reportOf(study, scenarios));
        if (json) {
            command().getOut().print(Json.text(JunctionJson.of(study)));
        } else {
            new JunctionPrinter(command().getOut(), study).print();
        }
        return ExitCode.VALID;
    }

    private Report reportOf(JunctionStudy study, List<Scenario> scenarios) {
        List<String> adjustments = new ArrayList<>(anyRoute ? List.of("--any-route") : List.of());
        trains.forEach((movement, count) -> adjustments.add("--trains " + movement + "=" + count));
        return Report.ofJunction(
                scenarios.isEmpty() ? input.name() : scenarios.get(0).name(),
                study,
                adjustments,
                ReportOption.source(input.provenance(Optional.empty(), false)));
    }

    private List<JunctionLayout> fromTable(Path file) {
        for (String option : List.of("--layout", "--set", "--junction", "--direction")) {
            require(
                    !command().getParseResult().hasMatchedOption(option),
                    option + " needs a scenario, and not a table of movements.");
        }
        MovementTable.Loaded loaded = MovementTable.read(file);
        Failures.warn(command().getErr(), loaded.warnings());
        return List.of(loaded.layout());
    }

    private List<JunctionLayout> fromScenarios(List<Scenario> scenarios) {
        Junction chosen = junction.choose(scenarios.get(0), command())
                .orElseThrow(
                        () -> new ParameterException(
                                command(),
                                "The scenario has no turnout or flat crossing between two locations. Say where its junction is in junctions.csv."));
        List<JunctionLayout> layouts = scenarios.stream()
                .map(scenario -> JunctionLayout.of(scenario, chosen))
                .toList();
        layouts.stream()
                .flatMap(layout -> layout.warnings().stream())
                .distinct()
                .forEach(warning -> command().getErr().println("warning: " + TextTable.printable(warning)));
        if (layouts.stream().noneMatch(JunctionLayout::isPossible)) {
            throw new ImpossibleException(layouts.stream()
                    .flatMap(layout ->
                            layout.obstacles().stream().map(reason -> "Layout " + layout.name() + ": " + reason))
                    .toList());
        }
        require(
                layouts.stream().anyMatch(layout -> !layout.movements().isEmpty()),
                "No service runs from one gate of " + chosen.name() + " to another. Check the gates in junctions.csv.");
        return layouts;
    }

    private List<JunctionLayout> adjusted(List<JunctionLayout> layouts) {
        List<String> names = layouts.stream()
                .flatMap(layout -> layout.movements().stream())
                .map(Movement::name)
                .distinct()
                .toList();
        trains.forEach((name, count) -> {
            require(
                    names.contains(name),
                    "--trains: there is no movement '" + name + "'. Choose from " + String.join(", ", names) + ".");
            require(
                    count >= 0 && count <= MovementTable.MOST_TRAINS,
                    "--trains: give a number from 0 to " + MovementTable.MOST_TRAINS + ".");
        });
        return layouts.stream()
                .map(layout -> layout.withMovements(movement -> (anyRoute ? movement.withAnyRoute() : movement)
                        .withTrains(trains.getOrDefault(movement.name(), movement.trains()))))
                .toList();
    }

    /** Empty for every direction together. */
    private Optional<String> direction(List<JunctionLayout> layouts) {
        List<String> known = layouts.stream()
                .filter(JunctionLayout::isPossible)
                .flatMap(layout -> layout.directions().stream())
                .distinct()
                .toList();
        if (direction == null) {
            return known.stream().findFirst();
        }
        require(
                known.contains(direction) || EVERY_DIRECTION.contains(direction),
                "No train of direction '" + direction + "' passes the junction. Choose from " + String.join(", ", known)
                        + " or both.");
        return Optional.of(direction).filter(known::contains);
    }

    private void require(boolean condition, String message) {
        if (!condition) {
            throw new ParameterException(command(), TextTable.printable(message));
        }
    }
}
