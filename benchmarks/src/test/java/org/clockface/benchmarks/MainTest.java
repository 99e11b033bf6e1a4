package org.clockface.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.clockface.benchmarks.results.Result;
import org.clockface.benchmarks.results.Results;
import org.clockface.benchmarks.results.ResultsFolder;
import org.clockface.formats.AtomicFile;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MainTest {
    @TempDir
    private Path home;

    private final StringWriter log = new StringWriter();

    /** Two cycles of two activities, whose least weighted slack is 20. */
    private void writeInputs(int recordScore) throws IOException {
        for (String name : List.of("one", "two")) {
            AtomicFile.write(
                    home.resolve("data/small/" + name + ".txt"), "2 2 60\n1; 1; 2; 10; 40; 1\n2; 2; 1; 30; 60; 3\n");
        }
        AtomicFile.write(
                home.resolve("data/small/best-known.csv"), "instance,best_weighted_slack\none," + recordScore + "\n");
        AtomicFile.write(home.resolve("suite.json"), """
                {"baseline": "baseline.csv", "cases": [
                  {"name": "small", "about": "<b>", "files": "small/*.txt", "entries": [{"solver": "clockface", "effort": 0.1}]}
                ]}
                """);
    }

    private int run(String... options) {
        List<String> arguments = new ArrayList<>(List.of(
                home.resolve("suite.json").toString(),
                "--data=" + home.resolve("data"),
                "--out=" + home.resolve("out")));
        arguments.addAll(List.of(options));
        return Main.run(arguments, new PrintWriter(log, true));
    }

    @Test
    void failsWithoutABaselineOrWithABetterOne() throws IOException {
        writeInputs(20);
        Path baseline = home.resolve("baseline.csv");

        assertThat(run()).isEqualTo(1);
        assertThat(run("--update-baseline")).isZero();
        assertThat(run()).isZero();
        Files.writeString(baseline, Files.readString(baseline).replace(",20\n", ",19\n"));
        assertThat(run()).isEqualTo(1);
        assertThat(log.toString()).contains("has no baseline", "scores 20, worse than its baseline of 19");
        assertThat(home.resolve("out/records")).doesNotExist();
    }

    @Test
    void laterRunsAddToTheFolderAndARecordIsKept() throws IOException {
        writeInputs(25);

        run("--only=small/one");
        run("--only=*/two");
        run("--only=small/one");

        Results results = new ResultsFolder(home.resolve("out")).read();
        assertThat(results.results())
                .extracting(result -> result.run().caseName())
                .containsExactly("small/one", "small/two");
        assertThat(results.results()).extracting(Result::beatsRecord).containsExactly(true, false);
        assertThat(results.sittings()).hasSize(2);
        assertThat(home.resolve("out/records/small/one-20.tim")).isNotEmptyFile();
        assertThat(home.resolve("out/index.html"))
                .content()
                .contains("<path d=\"M", "-20.00%", "&lt;b&gt;")
                .doesNotContain("NaN");
    }

    @Test
    void refusesAPatternThatMatchesNothing() throws IOException {
        writeInputs(20);

        assertThat(run("--only=large")).isEqualTo(2);
        assertThat(log.toString()).contains("No case matches 'large'");
    }
}
