package org.clockface.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CompareCommandTest {
    private static final String FORK = Fork.FOLDER.toString();

    @TempDir
    private Path folder;

    private record Outcome(int code, String out, String err) {
        static Outcome of(String... arguments) {
            StringWriter out = new StringWriter();
            StringWriter err = new StringWriter();
            return new Outcome(
                    Main.run(new PrintWriter(out), new PrintWriter(err), arguments), out.toString(), err.toString());
        }

        JsonNode json() throws IOException {
            return new ObjectMapper().readTree(out);
        }
    }

    private Outcome compare(String... arguments) {
        Stream<String> options =
                Stream.of("--effort", "0.001", "--out", folder.resolve("out").toString());
        return Outcome.of(Stream.of(Stream.of("compare"), Arrays.stream(arguments), options)
                .flatMap(Function.identity())
                .toArray(String[]::new));
    }

    private static List<String> each(Outcome run, String key) throws IOException {
        assertThat(run.code()).as(run.err()).isZero();
        List<String> values = new ArrayList<>();
        run.json()
                .get("variants")
                .forEach(variant -> values.add(variant.get(key).asText()));
        return values;
    }

    @Test
    void eachTimetableIsSolvedOnceAndSimulatedUnderEveryProfile() throws IOException {
        Path line = SmallLine.write(folder.resolve("line"));
        Files.writeString(line.resolve("delays.csv"), "source,measured_s,profile\norigin,0,calm\norigin,11m,wild\n");

        Outcome run = compare(
                line.toString(),
                "--vary",
                "delayProfile=calm,wild",
                "--vary",
                "pathing.stepS+pathing.maxS=30+60,60+120",
                "--seeds",
                "1",
                "--days",
                "2",
                "--json");

        assertThat(each(run, "name"))
                .containsExactly("pathing.stepS=30 pathing.maxS=60", "pathing.stepS=60 pathing.maxS=120");
        assertThat(run.err()).contains("Search 2 of 2");
        JsonNode figures = run.json().at("/variants/1/figures");
        assertThat(figures.at("/within_3_min_calm_percent/mean").asDouble()).isEqualTo(100);
        assertThat(figures.at("/within_10_min_wild_percent/mean").asDouble()).isZero();
        assertThat(figures.at("/knock_on_wild_s/mean").asDouble()).isPositive();
        assertThat(compare(line.toString(), "--vary", "pathing.stepS+pathing.maxS=30")
                        .err())
                .contains("a value for each");
        assertThat(compare(line.toString(), "--seeds", "1", "--days", "0").out())
                .doesNotContain("Within 3 min");
    }

    @Test
    void layoutsStandSideBySideAndAnImpossibleOneIsARow() throws IOException {
        Outcome run = compare(Fork.withBrokenLayout(folder.resolve("fork")), "--seeds", "2");

        assertThat(run.code()).as(run.err()).isZero();
        assertThat(run.out())
                .containsPattern("flat +10 +12 +2 of 2 +mean")
                .containsPattern("broken +- +- +impossible")
                .contains("Dwell HALT", "broken is impossible:", "flyover against flat:", "Beyond the noise: ");
        assertThat(Files.readAllLines(folder.resolve("out/comparison.csv")))
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith(
                                        "variant,status,runs,valid_runs,slots,slots_lower_bound,slots_together,mean_score"),
                        line -> assertThat(line).startsWith("flat,valid,2,2,10,10,12,"),
                        line -> assertThat(line).startsWith("broken,impossible,0,0,,,"),
                        line -> assertThat(line).startsWith("flyover,valid,2,2,10,10,"));
        assertThat(Files.readAllLines(folder.resolve("out/comparison-runs.csv")))
                .hasSize(5);
    }

    @Test
    void valuesOfASettingReachTheSearchAndSolveRepeatsARun() throws IOException {
        Outcome run = compare(FORK, "--vary", "weights.fleet-size=0,100", "--seeds", "1", "--seed", "4", "--json");
        Outcome solved = Outcome.of(
                "solve",
                FORK,
                "--set",
                "weights.fleet-size=100",
                "--seed",
                "4",
                "--effort",
                "0.001",
                "--json",
                "--out",
                folder.toString());

        assertThat(each(run, "name")).containsExactly("weights.fleet-size=0", "weights.fleet-size=100");
        JsonNode score = run.json().at("/variants/1/figures/score");
        assertThat(score.get("mean").asLong())
                .isEqualTo(solved.json().at("/score/soft").asLong());
        assertThat(score.get("difference").asDouble()).isNotZero();
        assertThat(score.get("verdict").asText()).isEqualTo("too-few-runs");
        assertThat(folder.resolve("out/comparison.json")).hasContent(run.out());
    }

    @Test
    void scenariosAreComparedWhetherOrNotTheyDefineAJunction() throws IOException {
        String line = Fork.copyTo(folder.resolve("line")).toString();
        Files.delete(Path.of(line, "junctions.csv"));

        Outcome run = compare(FORK, line, "--seeds", "1", "--json");

        assertThat(each(run, "name")).containsExactly(FORK, line);
        assertThat(each(run, "junction")).containsExactly("Fork", "BRANCH+HALT+MAIN");
        assertThat(each(run, "status")).containsExactly("valid", "valid");
    }

    @Test
    void theCommandFailsOnlyIfEveryVariantDoes() throws IOException {
        assertThat(compare(Fork.withBrokenLayout(folder.resolve("fork")), "--layout", "broken")
                        .code())
                .isEqualTo(ExitCode.IMPOSSIBLE);
    }

    @Test
    void badInputIsRefusedBeforeAnySearch() {
        Map<String, String> messages = Map.of(
                "--vary margin.percent", "--vary needs a setting and its values",
                "--vary margin.percent=5,lots", "lots",
                "--layouts flat,flyovr", "Did you mean 'flyover'?",
                "--layouts flat --layout flat", "not both",
                "--dwell-at TOWN", "Choose from HALT.",
                "--seeds 0", "--seeds must be");
        messages.forEach((arguments, message) -> {
            Outcome run = compare((FORK + " " + arguments).split(" "));

            assertThat(run.code()).as(arguments).isEqualTo(ExitCode.BAD_INPUT);
            assertThat(run.err()).contains(message).doesNotContain("Search 1");
        });
    }
}
