package org.clockface.solver.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.Problem;
import org.clockface.domain.network.Route;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Corridor;
import org.clockface.domain.service.Service;
import org.clockface.domain.stock.Formation;
import org.clockface.solver.ImpossibleException;

/** Reasons, found by counting, why a scenario can have no timetable. */
final class Proofs {
    private Proofs() {}

    static Problem requirePossible(Problem problem) {
        return problem;
    }

    static void requireReachablePins(Scenario scenario, List<Leg> legs) {
        refuseIfAny(unreachablePins(legs));
    }

    private static void refuseIfAny(List<String> reasons) {
        if (!reasons.isEmpty()) {
            throw new ImpossibleException(reasons);
        }
    }

    /** The routes are those of each leg of each service that runs. */
    static void requireRoutesAndStock(Scenario scenario, Map<Service, List<List<Route>>> routes) {
        List<String> reasons = new ArrayList<>();
        routes.forEach((service, legs) -> {
            if (legs.stream().anyMatch(List::isEmpty)) {
                reasons.add(MissingRoute.why(scenario, service));
            }
        });
        if (reasons.isEmpty()) {
            scenario.settings()
                    .corridors()
                    .forEach(corridor -> overfull(scenario, corridor, routes).ifPresent(reasons::add));
        }
        reasons.addAll(unbalancedStock(scenario));
        refuseIfAny(reasons);
    }

    private static Optional<String> overfull(
            Scenario scenario, Corridor corridor, Map<Service, List<List<Route>>> routes) {
        long trains = 0;
        long spares = 0;
        long possibleTrains = 0;
        for (Map.Entry<Service, List<List<Route>>> entry : routes.entrySet()) {
            Service service = entry.getKey();
            if (service.direction().equals(corridor.direction())) {
                Predicate<Route> counted =
                        route -> route.steps().subList(0, route.steps().size() - 1).stream()
                                .anyMatch(way -> way.track().isAt(corridor.timingPoint()));
                long certain = entry.getValue().stream()
                                .filter(leg -> leg.stream().allMatch(counted))
                                .count()
                        * service.trains();
                long possible = entry.getValue().stream()
                                .filter(leg -> leg.stream().anyMatch(counted))
                                .count()
                        * service.trains();
                if (certain != service.trains()
                        && corridor.recovery()
                                .filter(recovery -> recovery.spareService().equals(service.id()))
                                .isPresent()) {
                    return Optional.of("Corridor " + corridor.name() + " can have no gaps: its spare service "
                            + service.id() + " must pass or leave " + corridor.timingPoint() + " once on every route.");
                }
                trains += service.isSpare() ? 0 : certain;
                spares += service.isSpare() ? certain : 0;
                possibleTrains += service.isSpare() ? 0 : possible;
            }
        }
        int headwayS = corridor.headwayS();
        long neededS = (trains + spares) * headwayS;
        int periodS = scenario.period().seconds();
        String start = "Corridor " + corridor.name() + " is overfull at " + corridor.timingPoint() + ": ";
        if (neededS > periodS) {
            long sparePaths = spares;
            String gaps = corridor.recovery()
                    .filter(recovery -> recovery.sparePaths() == sparePaths)
                    .map(recovery ->
                            " + " + counted(recovery.gaps(), "gap") + " x " + recovery.pathsPerGap() * headwayS + " s")
                    .orElse(spares == 0 ? "" : " + " + counted(spares, "spare path") + " x " + headwayS + " s");
            return Optional.of(start + counted(trains, "train") + " x " + headwayS + " s" + gaps + " = " + neededS
                    + " s, which is " + (neededS - periodS) + " s more than the period of " + periodS + " s.");
        }
        int gaps = corridor.recovery().map(Corridor.Recovery::gaps).orElse(0);
        return gaps > 1 && gaps > possibleTrains
                ? Optional.of("Corridor " + corridor.name() + " has " + gaps + " gaps but only "
                        + counted(possibleTrains, "train") + " to part them.")
                : Optional.empty();
    }

    /** Pinned tracks that no route of their train uses. */
    private static List<String> unreachablePins(List<Leg> legs) {
        return legs.stream()
                .filter(leg -> leg.options().stream()
                        .noneMatch(option -> leg.pinsMissedBy(option).isEmpty()))
                .map(leg -> {
                    Leg.PinnedTrack pin = leg.pinsMissedBy(leg.options().get(0)).get(0);
                    return leg.train() + " is pinned to track " + pin.track() + " at " + pin.location()
                            + ", which no route that fits it and its other pins can use.";
                })
                .toList();
    }

    private static List<String> unbalancedStock(Scenario scenario) {
        record Pool(String location, Formation formation) {}
        Map<Pool, int[]> counts = new LinkedHashMap<>();
        for (Service service : scenario.services()) {
            if (scenario.turnroundAtDestination(service).isPresent()) {
                counts.computeIfAbsent(
                                        new Pool(service.destination().location(), service.formation()),
                                        key -> new int[2])[0] +=
                        service.trains();
            }
            if (scenario.turnroundAtOrigin(service).isPresent()) {
                counts.computeIfAbsent(new Pool(service.origin().location(), service.formation()), key -> new int[2])[
                                1] +=
                        service.trains();
            }
        }
        return counts.entrySet().stream()
                .filter(entry -> entry.getValue()[0] != entry.getValue()[1])
                .map(entry -> "Stock cannot balance at " + entry.getKey().location() + ": each period has "
                        + counted(entry.getValue()[0], "arrival") + " of "
                        + entry.getKey().formation() + " and " + counted(entry.getValue()[1], "departure") + ".")
                .toList();
    }

    private static String counted(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }
}
