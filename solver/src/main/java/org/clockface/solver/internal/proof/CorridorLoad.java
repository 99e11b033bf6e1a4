package org.clockface.solver.internal.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.domain.network.DirectedTrack;
import org.clockface.domain.network.Route;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Corridor;
import org.clockface.domain.service.Service;
import org.clockface.solver.diagnosis.Proof;
import org.clockface.solver.diagnosis.Requirement;

/** Counts the paths that must pass or leave a corridor's timing point. It needs only the routes of each service. */
record CorridorLoad(Scenario scenario, Corridor corridor, Map<Service, List<List<Route>>> routes) {

    private boolean isCounted(Route route) {
        return route.steps().subList(0, route.steps().size() - 1).stream().anyMatch(this::isAtPoint);
    }

    private boolean isAtPoint(DirectedTrack way) {
        return way.track().isAt(corridor.timingPoint());
    }

    private List<Service> services() {
        return routes.keySet().stream()
                .filter(service -> service.direction().equals(corridor.direction()))
                .toList();
    }

    /** The legs that pass or leave the timing point on every route, or else on some. */
    private List<Integer> legs(Service service, boolean certainly) {
        List<List<Route>> legs = routes.getOrDefault(service, List.of());
        return IntStream.range(0, legs.size())
                .filter(leg -> certainly
                        ? legs.get(leg).stream().allMatch(this::isCounted)
                        : legs.get(leg).stream().anyMatch(this::isCounted))
                .boxed()
                .toList();
    }

    private long paths(Predicate<Service> chosen, boolean certainly) {
        return services().stream()
                .filter(chosen)
                .mapToLong(service ->
                        (long) service.trains() * legs(service, certainly).size())
                .sum();
    }

    Optional<Finding> count() {
        return astraySpares().or(this::overfull).or(this::unpartedGaps);
    }

    private Optional<Finding> astraySpares() {
        return services().stream()
                .filter(service -> corridor.recovery()
                        .filter(recovery -> recovery.spareService().equals(service.id()))
                        .isPresent())
                .filter(service -> legs(service, true).size() != 1)
                .findFirst()
                .map(service -> finding(
                        "Corridor " + corridor.name() + " can have no gaps: its spare service " + service.id()
                                + " must pass or leave " + corridor.timingPoint() + " once on every route.",
                        Stream.of(Need.of(Requirement.Kind.CALLS, service.id()))));
    }

    private Optional<Finding> overfull() {
        long trains = paths(service -> !service.isSpare(), true);
        long spares = paths(Service::isSpare, true);
        int headwayS = corridor.headwayS();
        long neededS = (trains + spares) * headwayS;
        if (neededS <= scenario.period().seconds()) {
            return Optional.empty();
        }
        String gaps = corridor.recovery()
                .filter(recovery -> recovery.sparePaths() == spares)
                .map(recovery -> " + " + Phrases.counted(recovery.gaps(), "gap") + " x "
                        + recovery.pathsPerGap() * headwayS + " s")
                .orElse(spares == 0 ? "" : " + " + Phrases.counted(spares, "spare path") + " x " + headwayS + " s");
        List<Service> counted = services().stream()
                .filter(service -> !legs(service, true).isEmpty())
                .toList();
        List<Need> needs = new ArrayList<>(List.of(Need.of(Requirement.Kind.CORRIDOR, corridor.name())));
        Finding.trainsOf(counted.stream().filter(service -> !service.isSpare())).forEach(needs::add);
        List<Need> avoidable = counted.stream().flatMap(this::avoidable).toList();
        if (neededS
                        - avoidable.stream()
                                .mapToLong(need ->
                                        (long) headwayS * need.service(scenario).trains())
                                .sum()
                <= scenario.period().seconds()) {
            needs.addAll(avoidable);
        }
        return Optional.of(finding(
                "Corridor " + corridor.name() + " is overfull at " + corridor.timingPoint() + ": "
                        + Phrases.counted(trains, "train") + " x " + headwayS + " s" + gaps
                        + Phrases.overPeriod(neededS, scenario.period()),
                needs.stream()));
    }

    /** The legs that could keep away from the timing point by a route that is not on offer. */
    private Stream<Need> avoidable(Service service) {
        AnyWay any = new AnyWay(scenario.network(), service);
        return legs(service, true).stream()
                .filter(leg -> !any.mustUse(leg, this::isAtPoint))
                .map(leg -> new Need(Requirement.Kind.ROUTES, service.id(), leg));
    }

    private Optional<Finding> unpartedGaps() {
        Optional<Corridor.Recovery> recovery = corridor.recovery().filter(each -> each.gaps() > 1);
        if (recovery.isEmpty()) {
            return Optional.empty();
        }
        Predicate<Service> parts =
                service -> !service.id().equals(recovery.get().spareService());
        long trains = paths(parts, false);
        if (recovery.get().gaps() <= trains) {
            return Optional.empty();
        }
        List<Service> parting = services().stream().filter(parts).toList();
        return Optional.of(finding(
                "Corridor " + corridor.name() + " has " + recovery.get().gaps() + " gaps but only "
                        + Phrases.counted(trains, "train") + " to part them.",
                Stream.concat(
                        Finding.trainsOf(parting.stream()), parting.stream().flatMap(this::unoffered))));
    }

    /** The legs that have routes beyond those on offer, which might pass the timing point more often. */
    private Stream<Need> unoffered(Service service) {
        AnyWay any = new AnyWay(scenario.network(), service);
        List<List<Route>> legs = routes.getOrDefault(service, List.of());
        return IntStream.range(0, legs.size())
                .filter(leg -> any.mayUse(leg, this::isAtPoint)
                        && !any.hasAtMost(leg, Set.copyOf(legs.get(leg)).size()))
                .mapToObj(leg -> new Need(Requirement.Kind.ROUTES, service.id(), leg));
    }

    private Finding finding(String reason, Stream<Need> needs) {
        Stream<Need> gaps =
                corridor.recovery().map(recovery -> Need.of(Requirement.Kind.GAPS, corridor.name())).stream();
        return new Finding(Proof.Kind.CORRIDOR, reason, Stream.concat(gaps, needs));
    }
}
