package org.clockface.domain.delay;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.scenario.Settings;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

class DelayDistributionTest {
    private static final int DRAWS = 40_000;

    @Property(tries = 10, seed = "1")
    void drawsHaveTheStatedMeanAndTail(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int meanS = random.nextInt(10, 900);
        for (DelayDistribution distribution : List.of(
                new DelayDistribution.Exponential(meanS),
                new DelayDistribution.LogNormal(meanS, meanS * random.nextDouble(0.2, 1.2)),
                new DelayDistribution.Measured(List.of(
                        new DelayDistribution.Measured.Observation(3 * meanS, 1),
                        new DelayDistribution.Measured.Observation(0, 2))))) {
            double[] draws = IntStream.range(0, DRAWS)
                    .mapToDouble(i -> distribution.drawS(random))
                    .toArray();
            assertThat(distribution.meanS()).isEqualTo(meanS);
            assertThat(Arrays.stream(draws).average().orElseThrow()).isCloseTo(meanS, withinPercentage(3));
            for (double limitS : new double[] {0, meanS / 2.0, 2.0 * meanS}) {
                assertThat(Arrays.stream(draws).filter(draw -> draw > limitS).count() / (double) DRAWS)
                        .isCloseTo(distribution.exceedance(limitS), within(0.01));
            }
        }
    }

    @Test
    void theLogNormalTailIsTheNormalOne() {
        // The logarithm has mean 0 and standard deviation 1.
        DelayDistribution standard =
                new DelayDistribution.LogNormal(Math.sqrt(Math.E), Math.sqrt(Math.E * (Math.E - 1)));
        assertThat(standard.exceedance(1)).isCloseTo(0.5, within(1e-9));
        assertThat(standard.exceedance(Math.exp(1.959964))).isCloseTo(0.025, within(1e-7));
        assertThat(standard.exceedance(1e300)).isZero();
    }

    @Test
    void byDefaultTwoTrainsInAHundredSetOutTenMinutesLate() {
        assertThat(Delays.DEFAULT.sources().get(0).exceedance(600)).isCloseTo(0.02, within(0.001));
    }

    @Test
    void copiesOfAScenarioKeepItsDelays() {
        Scenario scenario = new Railway().build().withDelays(Delays.NONE);
        assertThat(scenario.withServices(List.of())
                        .withSettings(Settings.DEFAULT)
                        .withJunctions(List.of())
                        .withNetwork(scenario.network())
                        .delays())
                .isEqualTo(Delays.NONE);
    }
}
