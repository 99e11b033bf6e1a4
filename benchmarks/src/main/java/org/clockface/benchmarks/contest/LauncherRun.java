package org.clockface.benchmarks.contest;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockface.benchmarks.results.Figure;
import org.clockface.benchmarks.results.Outcome;
import org.clockface.benchmarks.results.Point;
import org.clockface.benchmarks.results.Status;
import org.clockface.benchmarks.suite.Instance;
import org.clockface.formats.PatternFiles;

/** Solves a railway in a fresh process, as a user does, and times it from the start of that process. */
record LauncherRun(Path launcher, Instance.OfRailway railway, Terms terms, Path folder) {
    private static final String FIRST_VALID = "no clashes";
    private static final String LOG = "progress.txt";
    /** A run with a time limit of its own still has to start, check and write. */
    private static final Duration GRACE = Duration.ofSeconds(60);

    Outcome run() throws IOException, InterruptedException {
        // Any build that the launcher needs happens now, off the clock.
        ProcessBuilder build = new ProcessBuilder(launcher.toString(), "--version")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        if (build.start().waitFor() != 0) {
            return Outcome.failed("The launcher does not start.");
        }
        Outcome outcome = solve();
        return terms.entry().setUp() ? SetUpProbe.addTo(outcome, railway, heapOptions()) : outcome;
    }

    private Outcome solve() throws IOException, InterruptedException {
        ProcessBuilder command = new ProcessBuilder(arguments()).redirectErrorStream(true);
        command.environment().put("JAVA_OPTS", String.join(" ", heapOptions()));
        WatchedProcess.Report report = WatchedProcess.run(
                command,
                terms.entry().firstValid() ? terms.limit() : terms.limit().plus(GRACE));
        Files.write(
                folder.resolve(LOG),
                report.lines().stream().map(WatchedProcess.Line::text).toList());
        Outcome outcome = outcomeOf(report);
        return report.peakResidentMb().isPresent()
                ? outcome.with(Figure.PEAK_RESIDENT_MB, report.peakResidentMb().getAsDouble())
                : outcome;
    }

    private Outcome outcomeOf(WatchedProcess.Report report) throws IOException {
        Path timetable = folder.resolve(PatternFiles.TIMETABLE);
        Optional<WatchedProcess.Line> firstValid = report.lines().stream()
                .filter(line -> line.text().contains(FIRST_VALID))
                .findFirst();
        if (report.overran() || Files.exists(folder.resolve(PatternFiles.CLOSEST))) {
            Outcome none = new Timeline().end(report.totalS());
            return firstValid
                    .map(line -> none.with(
                            Status.NOT_FOUND,
                            "said '" + FIRST_VALID + "' at " + line.timeS()
                                    + " s, but left no valid timetable in time"))
                    .orElse(none);
        }
        if (report.exitCode() != 0 || firstValid.isEmpty()) {
            return Outcome.failed(
                    (report.exitCode() == 0 ? "It never said '" + FIRST_VALID + "'" : "Exit code " + report.exitCode())
                            + ". See " + LOG + ".");
        }
        double score = new ObjectMapper()
                .readTree(folder.resolve(PatternFiles.SUMMARY).toFile())
                .requiredAt("/score/soft")
                .asDouble();
        Map<Figure, Double> figures = Map.of(
                Figure.SCORE, score, Figure.FIRST_VALID_S, firstValid.get().timeS(), Figure.TOTAL_S, report.totalS());
        double scoredS = terms.entry().firstValid() ? firstValid.get().timeS() : report.totalS();
        Outcome claimed = new Outcome(Status.VALID, figures, "", List.of(new Point(scoredS, score)));
        return Referee.judgeFile(claimed, railway.scenario(), timetable);
    }

    private List<String> arguments() {
        List<String> arguments = new ArrayList<>(
                List.of(launcher.toString(), "solve", railway.folder().toString()));
        railway.layout().ifPresent(layout -> arguments.add("--layout=" + layout));
        railway.overrides().forEach(setting -> arguments.add("--set=" + setting));
        arguments.add("--seed=" + terms.seed());
        arguments.add("--out=" + folder);
        arguments.add(
                terms.entry().firstValid()
                        ? "--first-valid"
                        : "--time-limit=" + terms.limit().toSeconds() + "s");
        return arguments;
    }

    private List<String> heapOptions() {
        return Stream.ofNullable(terms.entry().heap())
                .map(heap -> "-Xmx" + heap)
                .toList();
    }
}
