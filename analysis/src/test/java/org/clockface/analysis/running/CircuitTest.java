package org.clockface.analysis.running;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

/** The figures are those of Hasegawa and others (2014), sections 3.3 and 3.4. */
class CircuitTest {
    private static Circuit quarterHourly(double journeyMinutes) {
        return new Circuit(2 * 60 * journeyMinutes, 15 * 60);
    }

    @Test
    void tenSetsTurnIn26MinutesAndAnySlowerJourneyNeedsMore() {
        assertThat(quarterHourly(49).allowableTurnroundS(10)).isEqualTo(26 * 60);
        assertThat(quarterHourly(49).fleet(26 * 60)).isEqualTo(10);
        assertThat(quarterHourly(49 * 1.023).fleet(26 * 60)).isEqualTo(11);
        assertThat(quarterHourly(49 * 1.218).fleet(26 * 60)).isEqualTo(12);
    }

    @Test
    void atLowerSpeedsTheyTurnAsAtEustonOrTokyo() {
        assertThat(Math.round(quarterHourly(49 * 1.023).allowableTurnroundS(10) / 60))
                .isEqualTo(25);
        assertThat(quarterHourly(49 * 1.218).allowableTurnroundS(10) / 60).isBetween(12.0, 16.0);
    }

    @Property(seed = "5", tries = 200)
    void theAllowableTurnroundIsTheLongestThatTheFleetCovers(
            @ForAll @IntRange(min = 60, max = 30_000) int roundTripS,
            @ForAll @IntRange(min = 1, max = 30) int perHour,
            @ForAll @IntRange(max = 3600) int turnroundS) {
        Circuit circuit = new Circuit(roundTripS, 3600.0 / perHour);
        int fleet = circuit.fleet(turnroundS);

        assertThat(circuit.fleet(circuit.allowableTurnroundS(fleet))).isEqualTo(fleet);
        assertThat(circuit.fleet(circuit.allowableTurnroundS(fleet) + 0.5)).isEqualTo(fleet + 1);
    }
}
