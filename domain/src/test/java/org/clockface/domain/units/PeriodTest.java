package org.clockface.domain.units;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;

class PeriodTest {
    @Property(seed = "1", tries = 300)
    void waitEndsOnTheEventAndIsTheShortest(
            @ForAll @IntRange(min = 1, max = 7200) int seconds,
            @ForAll @IntRange(min = -20_000, max = 20_000) int from,
            @ForAll @IntRange(min = -20_000, max = 20_000) int to,
            @ForAll @IntRange(max = 9000) int minimum) {
        int wait = new Period(seconds).wait(from, to, minimum);
        assertThat(wait).isBetween(minimum, minimum + seconds - 1);
        assertThat((from + wait - to) % seconds).isZero();
    }

    @Property(seed = "2", tries = 300)
    void outsideIsTheDistanceToTheNearestAllowedSecond(
            @ForAll @IntRange(min = 1, max = 100) int seconds,
            @ForAll @IntRange(min = -300, max = 300) int time,
            @ForAll @IntRange(min = -300, max = 300) int earliest,
            @ForAll @IntRange(max = 120) int width) {
        Period period = new Period(seconds);
        int nearest = IntStream.rangeClosed(earliest, earliest + width)
                .map(allowed -> period.distance(time, allowed))
                .min()
                .orElseThrow();
        assertThat(period.outside(time, earliest, earliest + width)).isEqualTo(nearest);
    }

    @Test
    void timesPastTheHourDoNotWrap() {
        assertThat(Clock.time(7325)).isEqualTo("2:02:05");
        assertThat(Clock.minutes(2950)).isEqualTo("49:10");
    }
}
