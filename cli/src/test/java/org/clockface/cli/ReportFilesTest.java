package org.clockface.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Where each command puts its report, and where it will not. */
class ReportFilesTest {
    private static final String FORK = "../docs/examples/fork";

    @TempDir
    Path folder;

    private final StringWriter errors = new StringWriter();

    private int run(Object... arguments) {
        return Main.run(
                new PrintWriter(new StringWriter()),
                new PrintWriter(errors),
                Stream.of(arguments).map(String::valueOf).toArray(String[]::new));
    }

    private Path solvedTimetable() {
        assertThat(run("solve", FORK, "--first-valid", "--out", folder)).isZero();
        return folder.resolve("timetable.csv");
    }

    @Test
    void solveWritesAReportInEachFolderAndACopyOnRequest() {
        Path copy = folder.resolve("meeting/pack.html");

        assertThat(run("solve", FORK, "--effort", 0.05, "--candidates", 2, "--out", folder, "--report", copy))
                .isZero();
        assertThat(folder.resolve("report.html"))
                .hasSameBinaryContentAs(copy)
                .content()
                .contains("<strong>Valid</strong>");
        assertThat(folder.resolve("candidate-2/report.html")).content().contains("<strong>Valid</strong>");
    }

    @Test
    void anImpossibleRunReplacesTheReportOfAValidOne() {
        solvedTimetable();
        int code = run(
                "solve",
                FORK,
                "--out",
                folder,
                "--set",
                "corridors.down.timingPoint=HALT",
                "--set",
                "corridors.down.headwayS=3000");

        assertThat(code).isEqualTo(ExitCode.IMPOSSIBLE);
        assertThat(folder.resolve("report.html")).content().contains("<strong>Impossible</strong>");
    }

    @Test
    void checkReportsOnAFaultyTimetable() throws IOException {
        Path timetable = solvedTimetable();
        Files.write(
                timetable,
                Files.readAllLines(timetable).stream()
                        .filter(row -> !row.contains(".1,"))
                        .toList());

        assertThat(run("check", FORK, timetable, "--report", folder.resolve("check.html")))
                .isEqualTo(ExitCode.NOT_VALID);
        assertThat(folder.resolve("check.html")).content().contains("<strong>Not valid</strong>");
    }

    @Test
    void aReportNeverReplacesAnInput() throws IOException {
        Path timetable = solvedTimetable();
        Path oddlyNamed = Files.copy(timetable, folder.resolve("times.html"));
        String before = Files.readString(timetable);

        assertThat(run("check", FORK, timetable, "--report", timetable)).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run("check", FORK, oddlyNamed, "--report", folder.resolve("./times.html")))
                .isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run("check", FORK, timetable, "--report", timetable.resolve("x.html")))
                .isEqualTo(ExitCode.BAD_INPUT);
        assertThat(errors.toString()).contains("must end in .html", "is an input", "cannot be written");
        assertThat(timetable).hasContent(before);
        assertThat(oddlyNamed).hasContent(before);
    }
}
