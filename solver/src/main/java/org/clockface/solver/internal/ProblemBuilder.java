package org.clockface.solver.internal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clockface.constraints.model.Catalogue;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.Problem;
import org.clockface.constraints.model.ServiceLeg;
import org.clockface.domain.network.Route;
import org.clockface.domain.running.LegRoutes;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Pin;
import org.clockface.domain.service.Service;
import org.clockface.solver.ImpossibleException;

/** Turns a scenario into a planning problem. */
public final class ProblemBuilder {
    private final Scenario scenario;

    private final List<Leg> legs = new ArrayList<>();
    private final List<Train> trains = new ArrayList<>();

    private ProblemBuilder(Scenario scenario) {
        this.scenario = scenario;
    }

    /** @throws ImpossibleException if a quick proof shows that no timetable can exist */
    public static Problem build(Scenario scenario) {
        return Proofs.requirePossible(build(scenario, LegRoutes.fitting(scenario)));
    }

    /** Refuses only what leaves no problem to state, such as a service with no route. */
    public static Problem build(Scenario scenario, LegRoutes finder) {
        Map<Service, List<List<Route>>> routes = new LinkedHashMap<>();
        scenario.services().stream()
                .filter(service -> service.trains() > 0)
                .forEach(service -> routes.put(service, finder.journeys(service)));
        Proofs.requireRoutesAndStock(scenario, routes);
        ProblemBuilder builder = new ProblemBuilder(scenario);
        Catalogue catalogue = new Catalogue(scenario);
        ServiceLegs.of(scenario, routes, catalogue).forEach(builder::addTrains);
        Proofs.requireReachablePins(scenario, builder.legs);
        return new Problem(
                scenario,
                builder.legs,
                new LinkBuilder(scenario, builder.trains).build(),
                new ConditionBuilder(scenario, builder.trains).build(),
                catalogue.conflicts());
    }

    private void addTrains(Service service, List<ServiceLeg> shared) {
        for (int number = 1; number <= service.trains(); number++) {
            String name = service.trainName(number);
            int first = legs.size();
            for (int i = 0; i < shared.size(); i++) {
                legs.add(new Leg(legs.size(), name, shared.get(i), pinnedTracks(name, service, i)));
            }
            trains.add(new Train(name, service, List.copyOf(legs.subList(first, legs.size()))));
        }
    }

    private List<Leg.PinnedTrack> pinnedTracks(String train, Service service, int leg) {
        List<Leg.PinnedTrack> pinned = new ArrayList<>();
        for (Pin pin : scenario.pins()) {
            if (pin.train().equals(train) && pin.track().isPresent()) {
                Train.Visit visit = Train.visit(service, Train.firstCall(service, pin.location()), true);
                if (visit.leg() == leg) {
                    pinned.add(new Leg.PinnedTrack(
                            pin.location(), visit.moment(), pin.track().get()));
                }
            }
        }
        return pinned;
    }
}
