package org.clockface.formats.comparison;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class DifferenceTest {
    private static Difference between(List<Integer> variant, List<Integer> baseline) {
        return Difference.of(Measure.SCORE, spread(variant), spread(baseline));
    }

    private static Spread spread(List<Integer> values) {
        return new Spread(values.stream().map(Integer::doubleValue).toList());
    }

    @Test
    void theNoiseIsWelchsInterval() {
        // Both variances are 100, so there are 4 degrees of freedom and the interval is 2.776 x sqrt(200 / 3).
        Difference within = between(List.of(112, 122, 132), List.of(90, 100, 110));

        assertThat(within.amount()).isEqualTo(22);
        assertThat(within.noise().orElseThrow()).isCloseTo(22.67, within(0.01));
        assertThat(within.verdict()).isEqualTo(Difference.Verdict.WITHIN_NOISE);
        assertThat(between(List.of(113, 123, 133), List.of(90, 100, 110)).verdict())
                .isEqualTo(Difference.Verdict.BEYOND_NOISE);
    }

    @Test
    void steadyFiguresDifferByAnyAmount() {
        assertThat(between(List.of(5, 5), List.of(6, 6)).verdict()).isEqualTo(Difference.Verdict.BEYOND_NOISE);
        assertThat(between(List.of(5, 5), List.of(5, 5)).verdict()).isEqualTo(Difference.Verdict.WITHIN_NOISE);
    }

    @Test
    void oneRunTellsNothing() {
        assertThat(between(List.of(1000), List.of(1, 2, 3)).verdict()).isEqualTo(Difference.Verdict.TOO_FEW_RUNS);
    }

    @Test
    void pureNoiseIsSeldomTakenForADifference() {
        Random random = new Random(35);
        for (int seeds : List.of(3, 12)) {
            Supplier<Spread> noise = () -> new Spread(
                    Stream.generate(random::nextGaussian).limit(seeds).toList());
            long alarms = Stream.generate(() -> Difference.of(Measure.SCORE, noise.get(), noise.get()))
                    .limit(4000)
                    .filter(difference -> difference.verdict() == Difference.Verdict.BEYOND_NOISE)
                    .count();

            assertThat(alarms / 4000.0).isBetween(0.01, 0.06);
        }
    }
}
