package org.clockface.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ConvertersTest {
    @ParameterizedTest
    @CsvSource({"360, 360", "360km/h, 360", "360 KPH, 360", "225mph, 362.1024", "100m/s, 360", "62.5, 62.5"})
    void readsSpeeds(String text, double kmh) {
        assertThat(new SpeedConverter().convert(text).kmh()).isCloseTo(kmh, within(1e-9));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "0", "-5", "fast", "NaN", "1e3", "1001", "700mph", "360km", "3,60", "3 60"})
    void refusesOtherSpeeds(String text) {
        assertThatThrownBy(() -> new SpeedConverter().convert(text)).hasMessageContaining("225mph");
    }

    @ParameterizedTest
    @CsvSource({"150, 150", "150s, 150", "2m30s, 150", "2:30, 150", "12.5, 12.5", "0, 0"})
    void readsTimes(String text, double seconds) {
        assertThat(new SecondsConverter().convert(text)).isEqualTo(seconds);
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-1", "soon", "12,5"})
    void refusesOtherTimes(String text) {
        assertThatThrownBy(() -> new SecondsConverter().convert(text)).hasMessageContaining("2m30s");
    }

    @ParameterizedTest
    @CsvSource({"1600, 1600", "1600m, 1600", "1.6 km, 1600", "0, 0"})
    void readsLengths(String text, double metres) {
        assertThat(new MetresConverter().convert(text)).isEqualTo(metres);
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,600", "-1", "2001km", "1mile"})
    void refusesOtherLengths(String text) {
        assertThatThrownBy(() -> new MetresConverter().convert(text)).hasMessageContaining("1.6km");
    }
}
