package org.clockface.benchmarks.cpsat;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.ortools.sat.CpSolverStatus;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clockface.analysis.events.EventCheck;
import org.clockface.analysis.events.EventChecker;
import org.clockface.domain.events.Activity;
import org.clockface.domain.events.EventNetwork;
import org.clockface.domain.events.EventTimetable;
import org.junit.jupiter.api.Test;

class NetworkFormulationTest {
    private static final int PERIOD = 7;
    private static final int EVENTS = 5;

    private static EventNetwork randomNetwork(SplittableRandom random) {
        List<Activity> activities = new ArrayList<>();
        for (int id = 1; id <= 7; id++) {
            int lower = random.nextInt(2 * PERIOD);
            activities.add(new Activity(
                    id,
                    random.nextInt(EVENTS),
                    random.nextInt(EVENTS),
                    lower,
                    lower + random.nextInt(PERIOD + 2),
                    random.nextInt(8) / 2.0));
        }
        return new EventNetwork(
                "random", PERIOD, LongStream.rangeClosed(1, EVENTS).boxed().toList(), activities);
    }

    private static OptionalDouble byEnumeration(EventNetwork network) {
        return IntStream.range(0, (int) Math.pow(PERIOD, EVENTS - 1))
                .mapToObj(digits -> new EventTimetable(IntStream.range(0, EVENTS)
                        .mapToObj(event -> digits / (int) Math.pow(PERIOD, event) % PERIOD)
                        .toList()))
                .map(timetable -> EventChecker.check(network, timetable))
                .filter(EventCheck::isValid)
                .mapToDouble(EventCheck::weightedSlack)
                .min();
    }

    @Test
    void findsTheOptimumThatEnumerationFinds() {
        SplittableRandom random = new SplittableRandom(1);
        Set<CpSolverStatus> seen = new HashSet<>();
        for (int i = 0; i < 40; i++) {
            EventNetwork network = randomNetwork(random);
            OptionalDouble expected = byEnumeration(network);

            Exact<EventTimetable> exact = Exact.optimum(new NetworkFormulation(network));

            seen.add(exact.status());
            assertThat(exact.solution().isPresent()).isEqualTo(expected.isPresent());
            exact.solution()
                    .map(timetable -> EventChecker.check(network, timetable))
                    .ifPresent(check -> {
                        assertThat(check.broken()).isEmpty();
                        assertThat(check.weightedSlack())
                                .isEqualTo(expected.getAsDouble())
                                .isCloseTo(exact.objective(), within(1e-6));
                    });
        }
        assertThat(seen).containsExactlyInAnyOrder(CpSolverStatus.OPTIMAL, CpSolverStatus.INFEASIBLE);
    }
}
