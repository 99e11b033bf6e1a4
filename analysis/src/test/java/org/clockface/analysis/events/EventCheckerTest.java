package org.clockface.analysis.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.clockface.domain.events.Activity;
import org.clockface.domain.events.EventNetwork;
import org.clockface.domain.events.EventTimetable;
import org.junit.jupiter.api.Test;

class EventCheckerTest {
    private static EventCheck check(int period, List<Integer> times, Activity... activities) {
        return EventChecker.check(
                new EventNetwork("pair", period, List.of(10L, 20L), List.of(activities)), new EventTimetable(times));
    }

    @Test
    void weighsSlackAcrossTheEndOfThePeriod() {
        EventCheck check =
                check(60, List.of(55, 7), new Activity(1, 0, 1, 10, 15, 3), new Activity(2, 1, 0, 100, 110, 0.5));

        assertThat(check.isValid()).isTrue();
        assertThat(check.weightedSlack()).isEqualTo(3 * 2 + 0.5 * 8);
    }

    @Test
    void namesTheNearerBoundOfEachBrokenActivity() {
        EventCheck check = check(60, List.of(55, 7), new Activity(1, 0, 1, 5, 9, 1), new Activity(2, 0, 1, 74, 74, 0));

        assertThat(check.broken())
                .extracting(BrokenActivity::sentence)
                .containsExactly(
                        "Activity 1, from event 10 at 55 to event 20 at 7, takes 12 but must take 5 to 9: 3 too long.",
                        "Activity 2, from event 10 at 55 to event 20 at 7, takes 72 but must take exactly 74: 2 too short.");
        assertThat(check.missedBy()).isEqualTo(5);
    }

    @Test
    void refusesATimetableOfAnotherSize() {
        assertThatIllegalArgumentException().isThrownBy(() -> check(60, List.of(0)));
    }

    @Property(seed = "1", tries = 300)
    void agreesWithTryingEveryDuration(
            @ForAll @IntRange(min = 1, max = 30) int period,
            @ForAll @IntRange(min = -40, max = 70) int lower,
            @ForAll @IntRange(max = 35) int span,
            @ForAll @IntRange(max = 29) int from,
            @ForAll @IntRange(max = 29) int to) {
        EventCheck check =
                check(period, List.of(from % period, to % period), new Activity(1, 0, 1, lower, lower + span, 2));
        List<Integer> durations = IntStream.range(-200, 200)
                .filter(duration -> (from + duration - to) % period == 0)
                .boxed()
                .toList();
        int miss = durations.stream()
                .mapToInt(duration -> Math.max(0, Math.max(lower - duration, duration - lower - span)))
                .min()
                .orElseThrow();
        int shortest = durations.stream()
                .filter(duration -> duration >= lower)
                .findFirst()
                .orElseThrow();

        assertThat(check.isValid()).isEqualTo(miss == 0);
        assertThat(check.missedBy()).isEqualTo(miss);
        assertThat(check.weightedSlack()).isEqualTo(2.0 * (shortest - lower));
    }
}
