package org.clockface.benchmarks.timefold;

import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import org.clockface.constraints.LegPlan;
import org.clockface.constraints.LinkPlan;
import org.clockface.constraints.Pattern;
import org.clockface.constraints.PatternConstraints;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.LegOption;
import org.clockface.constraints.model.Link;
import org.clockface.constraints.model.Placement;
import org.clockface.constraints.model.Problem;
import org.clockface.domain.service.Service;

/**
 * The railway model, for stock moves. A construction heuristic would try every second with every option of every leg, so
 * the search starts from trains that are each sound alone: quickest options, least dwells, and even intervals.
 */
public final class StockRailway {
    private StockRailway() {}

    public static SolverConfig model() {
        return new SolverConfig()
                .withSolutionClass(Pattern.class)
                .withEntityClasses(LegPlan.class, LinkPlan.class)
                .withConstraintProviderClass(PatternConstraints.class)
                .withPhases(new LocalSearchPhaseConfig());
    }

    public static Pattern start(Problem problem, SplittableRandom random) {
        Map<Leg, Link> linkBefore = new HashMap<>();
        problem.links().stream()
                .filter(Link::isStop)
                .forEach(link -> linkBefore.put(link.departures().get(0), link));
        Map<String, Integer> nextStartS = new HashMap<>();
        List<Placement> placements = new ArrayList<>();
        int periodS = problem.period().seconds();
        for (Leg leg : problem.legs()) {
            Link stop = linkBefore.get(leg);
            if (stop == null) {
                Service service = leg.service();
                int startS = nextStartS.computeIfAbsent(service.id(), id -> random.nextInt(periodS));
                nextStartS.put(service.id(), (startS + periodS / service.trains()) % periodS);
                placements.add(new Placement(leg, quickest(leg, option -> true, random), startS));
            } else {
                Placement arrival = placements.get(stop.arrival().index());
                int berth = stop.arrivalBerth(arrival.option());
                placements.add(new Placement(
                        leg,
                        quickest(leg, option -> stop.departureBerth(option) == berth, random),
                        problem.period().wrap(arrival.arrivalS() + stop.minS())));
            }
        }
        return new Pattern(problem, placements, departures(problem, placements));
    }

    /** A random route with no pathing time, from among the suitable ones if there are any. */
    private static LegOption quickest(Leg leg, Predicate<LegOption> suitable, SplittableRandom random) {
        List<LegOption> options = leg.options().stream()
                .filter(option -> option.pathingS() == 0 && suitable.test(option))
                .toList();
        return options.isEmpty() ? leg.options().get(0) : options.get(random.nextInt(options.size()));
    }

    /** Each arrival forms the next departure of its own formation that is still free. */
    private static List<Leg> departures(Problem problem, List<Placement> placements) {
        Set<Leg> formed = new HashSet<>();
        List<Leg> departures = new ArrayList<>();
        for (Link link : problem.links()) {
            int arrivalS = placements.get(link.arrival().index()).arrivalS();
            Leg next = link.departures().stream()
                    .filter(leg -> !formed.contains(leg)
                            && leg.service()
                                    .formation()
                                    .equals(link.arrival().service().formation()))
                    .min(Comparator.comparingInt(leg -> problem.period()
                            .wait(arrivalS, placements.get(leg.index()).startS(), link.minS())))
                    .orElse(link.departures().get(0));
            formed.add(next);
            departures.add(next);
        }
        return departures;
    }
}
