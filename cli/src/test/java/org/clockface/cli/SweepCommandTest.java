package org.clockface.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SweepCommandTest {
    private static final String REUSED = "from an earlier run";

    @TempDir
    private Path folder;

    private static Run sweep(String line) {
        return Run.of(("sweep " + line + " --json").split(" "));
    }

    private static List<Double> column(JsonNode rows, String key) {
        return rows.findValues(key).stream().map(JsonNode::asDouble).toList();
    }

    /** The paper's profile of limits and gradients is not published, so it is held to 2.5 minutes and 3 points. */
    @Test
    void reproducesHasegawasStudy() throws IOException {
        JsonNode rows = sweep(
                        "speed-study --speed 200..360 --sections 0,400,800,1600 --overspeed 30 --headway-braking 0.687 --odometry 2")
                .json()
                .get("sweep");
        JsonNode at230 = rows.get(3);
        JsonNode at310 = rows.get(11);
        JsonNode at330 = rows.get(13);

        assertThat(column(rows, "value")).hasSize(17).startsWith(200.0, 210.0).endsWith(360.0);
        assertThat(column(rows, "netKwh")).isSorted();
        assertThat(at330.get("journeyS").asDouble()).isCloseTo(49 * 60, within(150.0));
        assertThat(at310.get("journeyChangePercent").asDouble()).isCloseTo(2.3, within(1.0));
        assertThat(at310.get("energyChangePercent").asDouble()).isCloseTo(-5.7, within(1.0));
        assertThat(at230.get("journeyChangePercent").asDouble()).isCloseTo(21.8, within(3.0));
        assertThat(at230.get("energyChangePercent").asDouble()).isCloseTo(-27.9, within(3.0));

        assertThat(at330.get("allowableTurnroundS").asDouble()).isCloseTo(26 * 60, within(60.0));
        assertThat(at310.get("allowableTurnroundS").asDouble()).isCloseTo(25 * 60, within(60.0));
        assertThat(at230.get("allowableTurnroundS").asDouble()).isCloseTo(16 * 60, within(150.0));
        assertThat(List.of(at330.get("fleet").asInt(), at310.get("fleet").asInt()))
                .containsOnly(10);
        assertThat(column(
                        sweep("speed-study --speed 230 --turnround 16m").json().get("sweep"), "fleet"))
                .containsExactly(10.0);

        assertThat(at330.get("headway1600mS").asDouble()).isCloseTo(116, within(1.0));
        for (String key : List.of("headway0mS", "headway400mS", "headway800mS", "headway1600mS")) {
            double baseS = at330.get(key).asDouble();
            assertThat(100 * (1 - at310.get(key).asDouble() / baseS)).isCloseTo(2.5, within(1.5));
            assertThat(100 * (1 - at230.get(key).asDouble() / baseS)).isCloseTo(15, within(5.5));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            --speed 300,200,300                        | 200 300
            --speed 250..200 --step 20                 | 200 220 240 250
            --speed 100mph..150mph --step 50mph        | 160.9344 241.4016
            --vary margin.percent=0..0.3 --step 0.1    | 0 0.1 0.2 0.3
            --vary pathing.maxS=1m..2:00 --step 30s    | 60 90 120
            --vary margin.motorsOut=0..2               | 0 1 2
            """)
    void valuesAreReadInTheSettingsUnit(String arguments, String values) throws IOException {
        assertThat(column(sweep("speed-study " + arguments).json().get("sweep"), "value"))
                .isEqualTo(Stream.of(values.split(" ")).map(Double::valueOf).toList());
    }

    @Test
    void aSignallingValueMovesTheHeadwayAlone() throws IOException {
        JsonNode rows = sweep("speed-study --vary signalling.authorityUpdateS=2,12.5")
                .json()
                .get("sweep");

        assertThat(column(rows, "headwayS").get(1) - column(rows, "headwayS").get(0))
                .isCloseTo(10.5, within(1e-6));
        assertThat(column(rows, "journeyChangePercent")).containsOnly(0.0);
    }

    @Test
    void theTopSpeedAlsoReplacesThatOfADirection() throws IOException {
        JsonNode result = sweep("speed-study --speed 200 --set directions.northbound.margin.timetabledSpeedKmh=300")
                .json();

        assertThat(column(result.get("detail"), "topSpeedKmh")).containsExactly(200.0);
    }

    @Test
    void aValueAtWhichTheTrainCannotRunIsBlankAndExplained() throws IOException {
        JsonNode result = sweep("speed-study --vary margin.motorsOut=1,4").json();

        assertThat(result.at("/sweep/1/journeyS").isNull()).isTrue();
        assertThat(result.at("/notes/0").asText()).contains("At 4", "none of its 4 motors");
    }

    @Test
    void eachPatternIsTheOneThatSolveFindsHoweverManyRunAtOnce() throws IOException {
        String line = "speed-study --speed 230,330 --solve --effort 0.02 --out " + folder;
        Run serial = sweep(line + "/serial --jobs 1");
        Run parallel = sweep(line + "/parallel --jobs 2");
        Run.of(
                "solve",
                "speed-study",
                "--set",
                "margin.timetabledSpeedKmh=230",
                "--effort",
                "0.02",
                "--out",
                folder.toString());

        assertThat(parallel.code()).isZero();
        assertThat(parallel.out()).isEqualTo(serial.out());
        assertThat(column(parallel.json().get("patterns"), "fleetUnits")).containsExactly(24.0, 20.0);
        assertThat(folder.resolve("parallel/margin.timetabledSpeedKmh-230/timetable.csv"))
                .hasSameTextualContentAs(folder.resolve("timetable.csv"));
    }

    @Test
    void aSweepResumesOnlyFromTheSameInputsAndUntouchedResults() throws IOException {
        Path scenario = RunCommandTest.speedStudy(folder);
        Path out = folder.resolve("out");
        String line = scenario + " --solve --first-valid --out " + out + " --speed 330";
        Run first = sweep(line);
        assertThat(first.err()).doesNotContain(REUSED);

        Run again = sweep(line);
        assertThat(again.err()).contains(REUSED);
        assertThat(again.out()).isEqualTo(first.out());
        assertThat(sweep(line + ",340").err()).containsOnlyOnce(REUSED);

        Path timetable = out.resolve("margin.timetabledSpeedKmh-330/timetable.csv");
        Files.writeString(timetable, Files.readString(timetable) + "\n");
        assertThat(sweep(line).err()).doesNotContain(REUSED);
        Files.writeString(timetable.resolveSibling("resume.json"), "{\"inputs\":");
        assertThat(sweep(line).err()).doesNotContain(REUSED);

        Path stock = scenario.resolve("rolling-stock.csv");
        Files.writeString(stock, Files.readString(stock).replace(",550", ",551"));
        assertThat(sweep(line).err()).doesNotContain(REUSED);
        assertThat(sweep(line + " --seed 2").err()).doesNotContain(REUSED);
        assertThat(sweep(line + " --seed 2 --set weights.fleet-size=1").err()).doesNotContain(REUSED);
    }

    @Test
    void aSweepFailsOnlyIfEveryValueDoes() throws IOException {
        String line = "speed-study --solve --first-valid --out " + folder + " --vary margin.motorsOut=4";

        assertThat(sweep(line).code()).isEqualTo(ExitCode.IMPOSSIBLE);
        Run mixed = sweep(line + ",0");
        assertThat(mixed.code()).isZero();
        assertThat(mixed.json().get("patterns").findValuesAsText("status")).containsExactly("valid", "impossible");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            --step 5                         | Give one thing to vary
            --speed 200-360                  | is not a range
            --speed 125..225mph              | Give each its unit
            --speed 200..360 --step 0.1      | is not a speed
            --speed 1..1000 --step 1         | more than 200 values
            --speed 200,,300                 | is not a speed
            --speed 300 --seed 2             | add --solve
            --vary margin.precent=3          | Did you mean 'margin.percent'?
            --vary margin.spread=even        | is not a number
            --vary margin.percent=50,101     | out of range
            --vary margin.percent=0..5 --step 0 | above 0
            """)
    void badInputIsRefusedWithItsCause(String arguments, String cause) {
        Run run = sweep("speed-study " + arguments);

        assertThat(run.err()).contains(cause);
        assertThat(run.code()).isEqualTo(ExitCode.BAD_INPUT);
    }
}
