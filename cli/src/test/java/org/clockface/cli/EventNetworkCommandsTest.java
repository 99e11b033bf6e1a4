package org.clockface.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class EventNetworkCommandsTest {
    private static final String TIMETABLE = "Timetable-periodic.tim";

    /** The ring needs 5 units of slack: the cheapest activity takes 3 at a weight of 1, and the next 2 at 2. */
    private static final String RING = "3 3 60\n1; 1; 2; 20; 23; 1\n2; 2; 3; 20; 25; 2\n3; 3; 1; 15; 25; 9\n";

    @TempDir
    private Path temp = Path.of("");

    private String write(String name, String text) throws IOException {
        return Files.writeString(temp.resolve(name), text).toString();
    }

    private Path out() {
        return temp.resolve("out");
    }

    private Run solve(String input, String... options) {
        return Run.of(Stream.concat(
                        Stream.of("solve", input, "--effort", "0.05", "--out", out().toString()), Stream.of(options))
                .toArray(String[]::new));
    }

    @Test
    void solvesANetworkAndChecksItsOwnResult() throws IOException {
        String ring = write("ring.txt", RING);
        Run solved = solve(ring, "--json", "--seed", "4");

        assertThat(solved.code()).as(solved.err()).isZero();
        JsonNode summary = solved.json();
        assertThat(summary.path("status").asText()).isEqualTo("valid");
        assertThat(summary.path("seed").asInt()).isEqualTo(4);
        assertThat(summary.path("weightedSlack").asDouble()).isEqualTo(7);
        assertThat(summary.at("/score/soft").asDouble()).isEqualTo(7);
        assertThat(out().resolve("summary.json")).hasContent(solved.out());
        Run checked = Run.of("check", ring, out().resolve(TIMETABLE).toString());
        assertThat(checked.code()).isZero();
        assertThat(checked.out()).contains("valid. Its weighted slack is 7.");
    }

    @Test
    void givesEachCandidateAFolder() throws IOException {
        JsonNode candidates = solve(write("ring.txt", RING), "--candidates", "2", "--json")
                .json()
                .path("candidates");

        assertThat(candidates).isNotEmpty();
        for (JsonNode candidate : candidates) {
            assertThat(out().resolve(candidate.path("folder").asText()).resolve(TIMETABLE))
                    .exists();
        }
        assertThat(out().resolve("candidate-1").resolve(TIMETABLE)).hasSameTextualContentAs(out().resolve(TIMETABLE));
    }

    @Test
    void writesNoTimetableForARingThatCannotClose() throws IOException {
        Run run = solve(write("ring.txt", RING.replace("15; 25", "5; 6")), "--json");

        assertThat(List.of(run.code(), run.json().path("status").asText()))
                .isIn(List.of(ExitCode.NOT_VALID, "not-found"), List.of(ExitCode.IMPOSSIBLE, "impossible"));
        assertThat(out().resolve("summary.json")).hasContent(run.out());
        assertThat(out().resolve(TIMETABLE)).doesNotExist();
    }

    @Test
    void checkNamesEachBrokenActivity() throws IOException {
        String ring = write("ring.txt", RING);
        String timetable = write("edited.tim", "1; 0\n2; 24\n3; 44\n");
        Run run = Run.of("check", ring, timetable);

        assertThat(run.code()).isEqualTo(ExitCode.NOT_VALID);
        assertThat(run.out()).contains("breaks 1 activity:", "takes 24 but must take 20 to 23");
        JsonNode json = Run.of("check", ring, timetable, "--json").json();
        assertThat(json.path("status").asText()).isEqualTo("invalid");
        assertThat(json.at("/violations/0/missedBy").asInt()).isEqualTo(1);
    }

    @Test
    void keepsATimetableThatCameWithTheNetwork() throws IOException {
        write("Events-periodic.giv", "1; departure\n2; arrival\n");
        write("Activities-periodic.giv", "1; drive; 1; 2; 5; 8; 10\n");
        write(TIMETABLE, "1; 0\n2; 8\n");
        Run run = Run.of("solve", temp.toString(), "--out", temp.resolve(".").toString());

        assertThat(run.code()).isEqualTo(ExitCode.BAD_INPUT);
        assertThat(run.err()).contains("would replace this file", "--out");
        assertThat(temp.resolve(TIMETABLE)).hasContent("1; 0\n2; 8\n");
        assertThat(solve(temp.toString(), "--first-valid").code()).isZero();
    }

    @Test
    void refusesOptionsForTheOtherKindOfInput() throws IOException {
        String ring = write("ring.txt", RING);
        for (String option : List.of("--layout", "--set", "--report")) {
            Run run = solve(ring, option, "a.html");
            assertThat(run.code()).isEqualTo(ExitCode.BAD_INPUT);
            assertThat(run.err()).contains(option + " is for scenarios");
        }
        assertThat(solve(SmallLine.write(temp.resolve("line")).toString(), "--period", "60")
                        .err())
                .contains("--period is for a PESPlib file");
        assertThat(solve(ring, "--period", "30").err()).contains("the period here is 60");
        assertThat(out()).doesNotExist();
    }

    @Test
    @DisabledOnOs(OS.WINDOWS)
    void anInterruptedSearchWritesTheBestSoFar() throws IOException, InterruptedException {
        Process process = new ProcessBuilder(
                        Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                        "-cp",
                        System.getProperty("java.class.path"),
                        Main.class.getName(),
                        "solve",
                        write("ring.txt", RING),
                        "--out",
                        out().toString(),
                        "--effort",
                        "10000")
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start();
        assertThat(process.errorReader().lines().anyMatch(line -> line.contains("weighted slack")))
                .isTrue();
        process.toHandle().destroy();

        assertThat(process.waitFor()).isZero();
        assertThat(out().resolve("summary.json")).content().contains("\"interrupted\": true");
        assertThat(out().resolve(TIMETABLE)).exists();
    }
}
