package org.clockface.cli;

import org.clockface.formats.CheckedPattern;
import picocli.CommandLine;
import java.io.IOException;
import org.clockface.formats.Json;
import java.util.List;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.Optional;
import java.nio.file.Path;
import org.clockface.formats.PatternFiles;
import java.io.PrintWriter;
import org.clockface.formats.Provenance;
import org.clockface.report.Report;
import org.clockface.formats.revision.Revision;
import org.clockface.formats.SummaryJson;
/** Writes and shows the valid timetables of a search. */
record SolveSuccess(CommandLine command, ScenarioArguments input, ReportOption report, Path folder, Provenance provenance) {
    /**
     * @param patterns best first
     * @param former the timetable that the search started from
     */
    record Result(List<CheckedPattern> patterns, Optional<CheckedPattern> former) {}

    /** @param wanted the number of candidates, if they were asked for */
    void conclude(Result result, Optional<Integer> wanted, boolean json) throws IOException {
        List<CheckedPattern> found = result.patterns();
        boolean ranked = wanted.isPresent();
        for (int i = 0; ranked && i < found.size(); i++) {
            write(folder.resolve(PatternFiles.candidateFolder(i + 1)), found.get(i), SummaryJson.of(found.get(i), provenance), result);
        }
        ObjectNode summary = ranked ? SummaryJson.ranked(found, provenance) : SummaryJson.of(found.get(0), provenance);
        Optional<Revision> revision = write(folder, found.get(0), summary, result);
        writeReports(found, ranked);
        EarlierFiles.warnOf(command.getErr(), folder.resolve(PatternFiles.candidateFolder(ranked ? found.size() + 1 : 1)));
        if (found.size() < wanted.orElse(1)) {
            command.getErr().println("warning: The search found only " + PatternPrinter.count(found.size(), "different pattern") + ".");
        }
        if (json) {
            command.getOut().print(Json.text(summary));
        } else {
            print(found, ranked, revision);
        }
    }

    private Optional<Revision> write(Path place, CheckedPattern pattern, ObjectNode summary, Result result) throws IOException {
        Optional<Revision> revision = result.former().map(former -> Revision.between(former, pattern));
        if (revision.isPresent()) {
            revision.get().addTo(summary);
            revision.get().write(place);
        } else {
            EarlierFiles.warnOf(command.getErr(), place.resolve(Revision.FILE_NAME));
        }
        PatternFiles.write(place, pattern, summary);
        return revision;
    }

    private void writeReports(List<CheckedPattern> found, boolean ranked) throws IOException {
        Report whole = SolveReport.of(found, input, provenance);
        report.writeInto(folder, whole);
        for (int i = 0; ranked && i < found.size(); i++) {
            whole.withOnly(found.get(i)).write(folder.resolve(PatternFiles.candidateFolder(i + 1)).resolve(Report.FILE_NAME));
        }
    }

    private void print(List<CheckedPattern> found, boolean ranked, Optional<Revision> revision) {
        PrintWriter terminal = command.getOut();
        PatternPrinter printer = new PatternPrinter(terminal, found.get(0));
        printer.overview();
        if (ranked) {
            PatternPrinter.ranking(terminal, found);
        }
        revision.ifPresent(moved -> RevisionPrinter.print(terminal, moved));
        printer.verdict();
        terminal.println("Its files are in " + folder + ". Open " + Report.FILE_NAME + " to see it.");
    }
}
