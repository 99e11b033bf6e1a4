package org.clockface.domain.headway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clockface.domain.headway.Headway.PEAK_OCCUPANCY;
import static org.clockface.domain.headway.HeadwayBasis.SYSTRA;
import static org.clockface.domain.units.Speed.ofKmh;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.clockface.domain.scenario.SignallingSystem;
import org.clockface.domain.units.Speed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The steps of SYSTRA, <i>HS2 Capacity and Reliability</i> (2011), sections 6.4 and 6.5, and better ones. */
class BrakingStepsTest {
    private static double[] numbers(String text) {
        return Arrays.stream(text.split(" ")).mapToDouble(Double::parseDouble).toArray();
    }

    private static BrakingSteps steps(HeadwayBasis basis, String kmh) {
        return BrakingSteps.of(
                basis, Arrays.stream(numbers(kmh)).mapToObj(Speed::ofKmh).toList());
    }

    private static double[] headways(BrakingSteps steps) {
        return steps.steps().stream().mapToDouble(BrakingSteps.Step::headwayS).toArray();
    }

    /** The published count of paths, and a design for that count which loses no more. */
    private static void assertKeepsAndIsMatched(HeadwayBasis basis, BrakingSteps published, int paths) {
        assertThat(Headway.pathsPerHour(published.headwayS(), PEAK_OCCUPANCY)).isEqualTo(paths);
        BrakingSteps designed = new StepDesigner(
                        basis, published.speeds().get(0), published.last().to(), StepDesigner.USUAL_GRID)
                .keeping(Headway.longestForS(paths, PEAK_OCCUPANCY))
                .orElseThrow();
        assertThat(Headway.pathsPerHour(designed.headwayS(), PEAK_OCCUPANCY)).isGreaterThanOrEqualTo(paths);
        assertThat(designed.timeLostS()).isLessThanOrEqualTo(published.timeLostS() + 1e-9);
    }

    @ParameterizedTest
    @CsvSource({
        "360 330 290 245 200, 1600, 2, 126 126 125 125, 21, 50, 1",
        "360 330 290 245 200, 800, 2, 117 116 113 110, 23, 43, 2",
        "360 330 290 245 200, 1600, 12.5, 137 138 138 137, 19, , ",
        "360 315 260 200, 1600, 2, 131 131 132, 20, 41, 1",
        "360 280 200, 1600, 2, 144 142, 18, 37, 1",
        "250 170 115 90, 1600, 2, 145 147 146, 18, 103, 1",
        "360 340 320, 1600, 2, 122 120, 22, 8, 1"
    })
    void publishedSteps(
            String kmh, double sectionM, double updateS, String headways, int paths, Double lostS, Double withinS) {
        HeadwayBasis basis = PublishedHeadwaysTest.systra(sectionM, updateS);
        BrakingSteps steps = steps(basis, kmh);
        assertThat(headways(steps)).containsExactly(numbers(headways), within(1.0));
        if (lostS != null) {
            assertThat(steps.systraTimeLostS()).isCloseTo(lostS, within(withinS));
        }
        assertKeepsAndIsMatched(basis, steps, paths);
    }

    @Test
    void theTrueLossIsGreaterThanSystraCounts() {
        BrakingSteps steps = steps(SYSTRA, "360 330 290 245 200");
        assertThat(steps.intermediate().stream().map(step -> step.holdM() / 1600))
                .containsExactly(8.0, 7.0, 6.0);
        assertThat(steps.intermediate().stream().map(step -> Math.round(step.lostS(step.from()))))
                .containsExactly(12L, 17L, 22L);
        assertThat(steps.timeLostS()).isCloseTo(84, within(0.5));
    }

    @ParameterizedTest
    @CsvSource({
        "360 300 230 170, 28.8, 61, 19",
        "360 275 190 130, 25.6, 82, 18",
        "360 280 200 135 100, 32.0, 133, 18",
        "360 250 155 100 80, 28.8, 181, 17",
        "360 270 190 130 95 80, 35.2, 187, 18"
    })
    void temporaryRestrictions(String kmh, double lengthKm, double lostS, int paths) {
        BrakingSteps steps = steps(SYSTRA, kmh);
        assertThat(steps.steps().stream().mapToDouble(BrakingSteps.Step::holdM).sum())
                .isCloseTo(lengthKm * 1000, within(1.0));
        assertThat(steps.systraTimeLostS()).isCloseTo(lostS, within(1.0));
        assertKeepsAndIsMatched(SYSTRA, steps, paths);
    }

    /** The first two are printed as 120 and 144 s. */
    @Test
    void theApproachToOldOakCommon() {
        assertThat(headways(steps(SYSTRA, "340 300 235 160 110 90")))
                .containsExactly(new double[] {127, 135, 144, 147, 143}, within(1.0));
    }

    @Property(tries = 60, seed = "1")
    void theDesignEqualsAnExhaustiveSearch(
            @ForAll @IntRange(min = 40, max = 200) int toKmh,
            @ForAll @IntRange(min = 1, max = 180) int fallKmh,
            @ForAll @IntRange(min = 0, max = 2000) int sectionM,
            @ForAll @IntRange(min = 0, max = 100) int tightness,
            @ForAll SignallingSystem system) {
        HeadwayBasis basis =
                SYSTRA.withSectionM(sectionM).with(SYSTRA.signalling().with(system));
        int[] grid = IntStream.iterate(400, kmh -> kmh > toKmh, kmh -> kmh - 25)
                .filter(kmh -> kmh < toKmh + fallKmh)
                .toArray();
        List<BrakingSteps> all = new ArrayList<>();
        for (int subset = 0; subset < 1 << grid.length; subset++) {
            List<Speed> speeds = new ArrayList<>(List.of(ofKmh(toKmh + fallKmh)));
            for (int i = 0; i < grid.length; i++) {
                if ((subset >> i & 1) == 1) {
                    speeds.add(ofKmh(grid[i]));
                }
            }
            speeds.add(ofKmh(toKmh));
            all.add(BrakingSteps.of(basis, speeds));
        }
        double leastS = all.stream().mapToDouble(BrakingSteps::headwayS).min().orElseThrow();
        double wantedS = leastS + (all.get(0).headwayS() - leastS) * tightness / 100;
        OptionalDouble bestS = all.stream()
                .filter(steps -> steps.headwayS() <= wantedS + 1e-9)
                .mapToDouble(BrakingSteps::timeLostS)
                .min();

        StepDesigner designer = new StepDesigner(basis, ofKmh(toKmh + fallKmh), ofKmh(toKmh), ofKmh(25));

        assertThat(designer.keeping(wantedS).orElseThrow().timeLostS()).isCloseTo(bestS.orElseThrow(), within(1e-6));
        assertThat(designer.leastHeadwayS()).isCloseTo(leastS, within(1e-6));
        assertThat(designer.keeping(leastS - 0.01)).isEmpty();
    }
}
