package org.clockface.domain.headway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clockface.domain.units.Speed.ofKmh;

import org.clockface.domain.units.Speed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The figures of <i>Same Speed Railways</i>, version 3.5, appendix B. */
class SameSpeedLineTest {
    private static final SameSpeedLine LINE = SameSpeedLine.DEFAULT;

    @Test
    void capacityHasItsMaximumAtTheSpeedOfAMetro() {
        Speed best = LINE.bestSpeed(ofKmh(400));
        assertThat(best.metresPerSecond()).isCloseTo(22.36, within(0.005));
        assertThat(LINE.basicTrainsPerHour(best)).isCloseTo(80.5, within(0.01));
        assertThat(LINE.basicTrainsPerHour(new Speed(60))).isCloseTo(52.68292683, within(1e-6));
    }

    /** The article prints 26 s for a junction at 360 km/h: it has 110 s of acceleration, where 333 less 213 is 120. */
    @ParameterizedTest
    @CsvSource({"300, 160, 1512, 40, 33.5, 222, 429, 53", "360, 230, 1304, 34, 30.5, 267, 493, 37"})
    void separationAndLostTime(
            double lineKmh,
            double turnoutKmh,
            double extraM,
            double basic,
            double extended,
            double stopS,
            double twoStopsS,
            double junctionS) {
        Speed line = ofKmh(lineKmh);
        Speed turnout = ofKmh(turnoutKmh);
        assertThat(LINE.extendedSeparationM(line, turnout) - LINE.basicSeparationM(line))
                .isCloseTo(extraM, within(0.5));
        assertThat(LINE.basicTrainsPerHour(line)).isCloseTo(basic, within(0.5));
        assertThat(LINE.extendedTrainsPerHour(line, turnout)).isCloseTo(extended, within(0.05));
        assertThat(LINE.stopLossS(line)).isCloseTo(stopS, within(1.0));
        assertThat(LINE.twoStopsLossS(line, 10_000)).isCloseTo(twoStopsS, within(1.0));
        assertThat(LINE.junctionLossS(line, turnout)).isCloseTo(junctionS, within(1.0));
    }

    /** The table for 360 km/h is 11 s short: 10.4 s for the same reason, and the rest by rounding its terms. */
    @ParameterizedTest
    @CsvSource({"100, 54.05, 26.57", "2000, 74.00, 37.30", "5000, 105.51, 54.26"})
    void adjacentJunctions(double apartM, double at300S, double printedAt360S) {
        assertThat(LINE.twoJunctionsLossS(ofKmh(300), ofKmh(160), apartM)).isCloseTo(at300S, within(1.0));
        assertThat(LINE.twoJunctionsLossS(ofKmh(360), ofKmh(230), apartM)).isCloseTo(printedAt360S + 11, within(0.1));
    }

    @Test
    void distantStationsCostAStopEach() {
        assertThat(LINE.twoStopsLossS(ofKmh(300), 50_000)).isEqualTo(2 * LINE.stopLossS(ofKmh(300)));
    }
}
