package org.clockface.benchmarks.timefold;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.constraints.events.EventConstraints;
import org.clockface.constraints.events.EventPlan;
import org.clockface.constraints.events.EventSchedule;
import org.clockface.domain.events.Activity;
import org.clockface.domain.events.EventNetwork;

/**
 * The event-network model, for stock moves. Its entities cannot be left unassigned, so the start is built here as
 * Timefold's first fit would build it: each event takes its best time, given those before it.
 */
public final class StockNetwork {
    private static final int UNTIMED = -1;

    private record Fit(int time, long excess, double cost) {}

    private final int period;
    private final int[] times;
    private final List<List<Activity>> touching;

    private StockNetwork(EventNetwork network) {
        period = network.period();
        times = new int[network.eventIds().size()];
        Arrays.fill(times, UNTIMED);
        touching = Stream.<List<Activity>>generate(ArrayList::new)
                .limit(times.length)
                .toList();
        for (Activity activity : network.activities()) {
            touching.get(activity.from()).add(activity);
            touching.get(activity.to()).add(activity);
        }
    }

    public static SolverConfig model() {
        return new SolverConfig()
                .withSolutionClass(EventSchedule.class)
                .withEntityClasses(EventPlan.class)
                .withConstraintProviderClass(EventConstraints.class)
                .withPhases(new LocalSearchPhaseConfig());
    }

    public static EventSchedule start(EventNetwork network, SplittableRandom random) {
        StockNetwork draft = new StockNetwork(network);
        IntStream.range(0, draft.times.length).forEach(event -> draft.timeTrainOf(event, random));
        return new EventSchedule(network, Arrays.stream(draft.times).boxed().toList());
    }

    /** Follows narrow activities, so that no event is trapped between two of its own train's. */
    private void timeTrainOf(int first, SplittableRandom random) {
        Deque<Integer> reached = new ArrayDeque<>(List.of(first));
        while (!reached.isEmpty()) {
            int event = reached.remove();
            if (times[event] == UNTIMED) {
                times[event] = bestTime(event, random.nextInt(period));
                touching.get(event).stream()
                        .filter(activity -> 2 * activity.span() < period)
                        .forEach(activity -> reached.add(activity.from() == event ? activity.to() : activity.from()));
            }
        }
    }

    private int bestTime(int event, int firstTried) {
        return IntStream.range(0, period)
                .mapToObj(step -> fit(event, (firstTried + step) % period))
                .min(Comparator.comparingLong(Fit::excess).thenComparingDouble(Fit::cost))
                .orElseThrow()
                .time();
    }

    private Fit fit(int event, int time) {
        long excess = 0;
        double cost = 0;
        for (Activity activity : touching.get(event)) {
            int from = activity.from() == event ? time : times[activity.from()];
            int to = activity.to() == event ? time : times[activity.to()];
            if (from != UNTIMED && to != UNTIMED) {
                int slack = Math.floorMod(to - from - activity.lower(), period);
                excess += Math.max(0, Math.min(slack - activity.span(), period - slack));
                cost += activity.weight() * slack;
            }
        }
        return new Fit(time, excess, cost);
    }
}
