package org.clockface.benchmarks.timefold;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import org.clockface.constraints.events.EventConstraints;
import org.clockface.constraints.events.EventPlan;
import org.clockface.constraints.events.EventSchedule;
import org.clockface.domain.events.Activity;
import org.clockface.domain.events.EventNetwork;

/**
 * The event-network model, for stock moves. The search starts from trains that are each sound alone: every narrow
 * activity that closes no cycle has no slack.
 */
public final class StockNetwork {
    private static final int UNTIMED = -1;

    private StockNetwork() {}

    public static SolverConfig model() {
        return new SolverConfig()
                .withSolutionClass(EventSchedule.class)
                .withEntityClasses(EventPlan.class)
                .withConstraintProviderClass(EventConstraints.class)
                .withPhases(new LocalSearchPhaseConfig());
    }

    public static EventSchedule start(EventNetwork network, SplittableRandom random) {
        int period = network.period();
        Map<Integer, List<Activity>> touching = new HashMap<>();
        for (Activity activity : network.activities()) {
            if (2 * activity.span() < period) {
                touching.computeIfAbsent(activity.from(), event -> new ArrayList<>())
                        .add(activity);
                touching.computeIfAbsent(activity.to(), event -> new ArrayList<>())
                        .add(activity);
            }
        }
        int[] times = new int[network.eventIds().size()];
        Arrays.fill(times, UNTIMED);
        Deque<Integer> reached = new ArrayDeque<>();
        for (int root = 0; root < times.length; root++) {
            if (times[root] == UNTIMED) {
                times[root] = random.nextInt(period);
                reached.add(root);
            }
            while (!reached.isEmpty()) {
                int event = reached.remove();
                for (Activity activity : touching.getOrDefault(event, List.of())) {
                    boolean forwards = activity.from() == event;
                    int other = forwards ? activity.to() : activity.from();
                    if (times[other] == UNTIMED) {
                        times[other] =
                                Math.floorMod(times[event] + (forwards ? activity.lower() : -activity.lower()), period);
                        reached.add(other);
                    }
                }
            }
        }
        return new EventSchedule(network, Arrays.stream(times).boxed().toList());
    }
}
