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
    void eachStudyWritesItsReport() {
        Path timetable = solvedTimetable();

        assertThat(folder.resolve("report.html")).content().contains("\"junction\":{\"name\":\"Fork\"");
        assertThat(run("junction", FORK, "--trains", "TM=7", "--report", folder.resolve("fork.html")))
                .isZero();
        assertThat(folder.resolve("fork.html")).content().contains("Junction slots", "--trains TM");
        assertThat(run("junction", "../docs/examples/ring.csv", "--report", folder.resolve("ring.html")))
                .isZero();
        assertThat(folder.resolve("ring.html")).content().contains("<strong>5 slots</strong>");
        assertThat(run("capacity", FORK, timetable, "--no-saturation", "--out", folder.resolve("capacity")))
                .isZero();
        assertThat(folder.resolve("capacity/report.html")).content().contains("over a limit of UIC 406");
        run("compare", FORK, "--seeds", 1, "--effort", 0.01, "--out", folder.resolve("compare"));
        assertThat(folder.resolve("compare/report.html")).content().contains("of 2 variants valid");
    }

    @Test
    void aBrokenLayoutThatWasNotAskedForCostsNoReport() throws IOException {
        Path scenario = Files.createDirectories(folder.resolve("fork/layouts")).getParent();
        try (Stream<Path> files = Files.list(Path.of(FORK))) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                Files.copy(file, scenario.resolve(file.getFileName()));
            }
        }
        Files.writeString(scenario.resolve("layouts/draft.csv"), "action,track\nremove,no-such-track\n");

        assertThat(run("solve", scenario, "--first-valid", "--out", folder)).isZero();
        assertThat(folder.resolve("report.html")).content().contains("\"junction\":{\"name\":\"Fork\"");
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
        Path likeAReport = Files.copy(
                timetable, Files.createDirectory(folder.resolve("study")).resolve("report.html"));
        assertThat(run("capacity", FORK, likeAReport, "--out", likeAReport.getParent()))
                .isEqualTo(ExitCode.BAD_INPUT);
        assertThat(likeAReport).hasContent(before);
        assertThat(errors.toString()).contains("must end in .html", "is an input", "cannot be written");
        assertThat(timetable).hasContent(before);
        assertThat(oddlyNamed).hasContent(before);
    }
}
