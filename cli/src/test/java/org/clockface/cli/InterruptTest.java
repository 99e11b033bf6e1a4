package org.clockface.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class InterruptTest {
    /** Ctrl-C and a request to terminate reach the same shutdown hook, and only the second can be sent from Java. */
    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInterruptedSearchWritesTheBestSoFar(@TempDir Path temp) throws IOException, InterruptedException {
        Path scenario = SmallLine.write(temp.resolve("line"));
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "solve",
                        scenario.toString(),
                        "--out",
                        temp.toString(),
                        "--effort",
                        "50")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(process.errorReader().lines().anyMatch(line -> line.contains("no clashes")))
                .isTrue();
        process.toHandle().destroy();

        assertThat(process.waitFor()).isZero();
        assertThat(temp.resolve("summary.json"))
                .content()
                .contains("\"status\": \"valid\"")
                .contains("\"interrupted\": true");
        assertThat(Run.of(
                                "check",
                                scenario.toString(),
                                temp.resolve("timetable.csv").toString())
                        .code())
                .isZero();
    }
}
