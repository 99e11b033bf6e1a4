package org.clockface.cli;

import java.io.PrintWriter;
import java.io.Writer;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import org.clockface.domain.network.Junction;
import org.clockface.domain.scenario.Scenario;
import org.clockface.formats.CheckedPattern;
import org.clockface.formats.InputException;
import org.clockface.formats.Provenance;
import org.clockface.report.Report;
import org.clockface.solver.junction.JunctionLayout;
import org.clockface.solver.junction.JunctionStudy;

/** Makes the report of solved timetables, with the scenario's junction if it defines one. */
final class SolveReport {
    private SolveReport() {}

    static Report of(List<CheckedPattern> patterns, ScenarioArguments input, Provenance provenance) {
        Scenario scenario = patterns.get(0).scenario();
        // The study takes about as long as the charts, and shares nothing with them.
        CompletableFuture<Optional<JunctionStudy>> study =
                CompletableFuture.supplyAsync(() -> scenario.junctions().stream()
                        .findFirst()
                        .flatMap(junction -> study(junction, layouts(input, scenario))));
        Report report = Report.ofPatterns(patterns, ReportOption.source(provenance));
        return study.join().map(report::withJunction).orElse(report);
    }

    /** A fault in a layout that was not asked for must not cost the user their result. */
    private static List<Scenario> layouts(ScenarioArguments input, Scenario own) {
        try {
            return input.loadLayouts(new PrintWriter(Writer.nullWriter()));
        } catch (InputException e) {
            return List.of(own);
        }
    }

    /** Of the first direction, without the other service patterns that take most of the time. */
    private static Optional<JunctionStudy> study(Junction junction, List<Scenario> scenarios) {
        List<JunctionLayout> layouts = scenarios.stream()
                .map(scenario -> JunctionLayout.of(scenario, junction))
                .toList();
        JunctionStudy.Options usual = JunctionStudy.Options.DEFAULT;
        return layouts.stream()
                .filter(JunctionLayout::isPossible)
                .flatMap(layout -> layout.directions().stream())
                .findFirst()
                .map(direction -> new JunctionStudy.Options(Optional.of(direction), 0, usual.seed(), usual.effort()))
                .map(options -> JunctionStudy.of(layouts, options));
    }
}
