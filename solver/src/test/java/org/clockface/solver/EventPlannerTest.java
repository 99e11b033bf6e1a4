package org.clockface.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import net.jqwik.api.constraints.IntRange;
import org.clockface.domain.events.Activity;
import org.clockface.domain.events.EventNetwork;
import org.junit.jupiter.api.Test;

class EventPlannerTest {
    private static final SolveOptions QUICK = SolveOptions.DEFAULT.withEffort(0.002);

    private static EventNetwork network(int period, int events, List<Activity> activities) {
        return new EventNetwork(
                "test", period, LongStream.rangeClosed(1, events).boxed().toList(), activities);
    }

    /** Any mix of fixed, tight, wide and free activities, with loops and parallels, round a timetable that keeps them all. */
    private static EventNetwork feasible(long seed, int period, int events) {
        SplittableRandom random = new SplittableRandom(seed);
        int[] hidden = random.ints(events, 0, period).toArray();
        List<Activity> activities = new ArrayList<>();
        for (int id = random.nextInt(1, 3 * events); id > 0; id--) {
            int from = random.nextInt(events);
            int to = random.nextInt(events);
            int span = random.nextInt(period + 1);
            int lower = hidden[to] - hidden[from] - random.nextInt(span + 1) + period * random.nextInt(2, 5);
            activities.add(new Activity(id, from, to, lower, lower + span, random.nextInt(40) / 4.0));
        }
        return network(period, events, activities);
    }

    private static double cost(EventNetwork network, List<Integer> times) {
        double cost = 0;
        for (Activity activity : network.activities()) {
            int slack = Math.floorMod(
                    times.get(activity.to()) - times.get(activity.from()) - activity.lower(), network.period());
            cost += slack > activity.span() ? Double.POSITIVE_INFINITY : slack * activity.weight();
        }
        return cost;
    }

    private static double optimum(EventNetwork network, List<Integer> times) {
        if (times.size() == network.eventIds().size()) {
            return cost(network, times);
        }
        return IntStream.range(0, network.period())
                .mapToDouble(time -> optimum(
                        network, Stream.concat(times.stream(), Stream.of(time)).toList()))
                .min()
                .orElseThrow();
    }

    @Property(seed = "21", tries = 60, shrinking = ShrinkingMode.OFF)
    void findsTheOptimumThatExhaustiveSearchFinds(@ForAll long seed, @ForAll @IntRange(min = 1, max = 13) int period) {
        EventNetwork network = feasible(seed, period, 5);
        EventCandidate found =
                new EventPlanner(network, QUICK).solve(progress -> {}).get(0);

        assertThat(found.hard()).isZero();
        assertThat(found.weightedSlack())
                .isEqualTo(cost(network, found.timetable().times()))
                .isEqualTo(optimum(network, List.of(0)));
    }

    @Test
    void theSameSeedGivesTheSameTimetable() {
        EventNetwork network = feasible(5, 60, 80);
        assertThat(new EventPlanner(network, QUICK).solve(progress -> {}))
                .isEqualTo(new EventPlanner(network, QUICK).solve(progress -> {}));
    }

    @Test
    void aNetworkWithNoTimetableComesBackBroken() {
        EventNetwork network =
                network(60, 2, List.of(new Activity(1, 0, 1, 10, 12, 1), new Activity(2, 1, 0, 10, 12, 1)));
        assertThat(new EventPlanner(network, QUICK).solve(progress -> {}).get(0).hard())
                .isPositive();
    }

    @Test
    void fixedLengthsThatContradictAreProvenImpossible() {
        EventNetwork network =
                network(60, 2, List.of(new Activity(1, 0, 1, 10, 10, 1), new Activity(2, 1, 0, 10, 12, 1)));
        assertThatThrownBy(() -> new EventPlanner(network, QUICK).solve(progress -> {}))
                .isInstanceOf(ImpossibleException.class)
                .hasMessageStartingWith("Activity 2 cannot keep its bounds");
    }
}
