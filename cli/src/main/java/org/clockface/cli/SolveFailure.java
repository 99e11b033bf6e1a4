package org.clockface.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import org.clockface.domain.scenario.Scenario;
import org.clockface.formats.CheckedPattern;
import org.clockface.formats.Json;
import org.clockface.formats.PatternFiles;
import org.clockface.formats.Provenance;
import org.clockface.formats.SummaryJson;
import org.clockface.report.Report;
import org.clockface.solver.ImpossibleException;
import picocli.CommandLine;

/** Ends a solve that has no valid timetable. Each method writes the files, says why, and gives the exit code. */
record SolveFailure(
        CommandLine command,
        ScenarioArguments input,
        ReportOption report,
        MendArguments mends,
        Path folder,
        Provenance provenance) {

    int impossible(Scenario scenario, ImpossibleException impossible) throws IOException {
        ObjectNode summary = SummaryJson.impossible(scenario, impossible.reasons(), provenance);
        PatternFiles.writeSummary(folder, summary);
        report.writeInto(folder, Report.ofImpossible(scenario, impossible.reasons(), ReportOption.source(provenance)));
        EarlierFiles.warnOf(command.getErr(), folder.resolve(PatternFiles.TIMETABLE));
        return Failures.impossible(command, impossible, summary);
    }

    int notFound(CheckedPattern closest) throws IOException {
        ObjectNode summary = SummaryJson.of(closest, provenance);
        PatternFiles.write(folder, closest, summary);
        report.writeInto(folder, SolveReport.of(List.of(closest), input, provenance));
        EarlierFiles.warnOf(command.getErr(), folder.resolve(PatternFiles.TIMETABLE));
        if (command.getParseResult().hasMatchedOption("--json")) {
            command.getOut().print(Json.text(summary));
        } else {
            printFaults(closest);
        }
        return ExitCode.NOT_VALID;
    }

    private void printFaults(CheckedPattern closest) {
        PrintWriter terminal = command.getOut();
        terminal.println("The search found no timetable that keeps every rule. The closest has "
                + PatternPrinter.count(closest.check().violations().size(), "fault") + ":");
        new PatternPrinter(terminal, closest).violations();
        terminal.println(
                "It is in " + folder.resolve(PatternFiles.CLOSEST)
                        + ". This does not prove that none exists: try more --effort or another --seed. If the same faults return, look at those trains' pins and windows, and run capacity for the bottleneck.");
    }
}
