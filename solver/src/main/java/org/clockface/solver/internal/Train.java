package org.clockface.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.clockface.constraints.condition.Event;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.Moment;
import org.clockface.constraints.model.ServiceLeg;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Call;
import org.clockface.domain.service.Pin;
import org.clockface.domain.service.Service;

/** The legs of one train, in running order. */
record Train(String name, Service service, List<Leg> legs) {

    /** A moment in one of a train's legs. */
    record Visit(int leg, Moment moment) {}

    /** Numbers its legs from {@code firstIndex}. */
    static Train of(
            Scenario scenario, String name, List<ServiceLeg> shared, int firstIndex, Optional<FormerTrain> former) {
        Service service = shared.get(0).service();
        List<Leg> legs = IntStream.range(0, shared.size())
                .mapToObj(i -> new Leg(
                        firstIndex + i,
                        name,
                        shared.get(i),
                        pinnedTracks(scenario, name, service, i),
                        former.map(train -> train.leg(i, shared.get(i)))))
                .toList();
        return new Train(name, service, legs);
    }

    private static List<Leg.PinnedTrack> pinnedTracks(Scenario scenario, String train, Service service, int leg) {
        List<Leg.PinnedTrack> pinned = new ArrayList<>();
        for (Pin pin : scenario.pins()) {
            if (pin.train().equals(train) && pin.track().isPresent()) {
                Visit visit = visit(service, firstCall(service, pin.location()), true);
                if (visit.leg() == leg) {
                    pinned.add(new Leg.PinnedTrack(
                            pin.location(), visit.moment(), pin.track().get()));
                }
            }
        }
        return pinned;
    }

    /** Where a service arrives at, or else leaves, one of its calls. At its ends there is only the one. */
    static Visit visit(Service service, int call, boolean arriving) {
        int legsBefore = (int) IntStream.range(1, call)
                .filter(i -> service.calls().get(i).stops())
                .count();
        if (call == 0) {
            return new Visit(0, Moment.DEPARTURE);
        }
        if (call == service.calls().size() - 1) {
            return new Visit(legsBefore, Moment.ARRIVAL);
        }
        if (!service.calls().get(call).stops()) {
            return new Visit(legsBefore, Moment.PASS);
        }
        return arriving ? new Visit(legsBefore, Moment.ARRIVAL) : new Visit(legsBefore + 1, Moment.DEPARTURE);
    }

    /** The first call at a location, from the given one on, that the filter accepts. */
    static int firstCall(Service service, String location, int from, Predicate<Call> filter) {
        return IntStream.range(from, service.calls().size())
                .filter(i -> service.calls().get(i).location().equals(location)
                        && filter.test(service.calls().get(i)))
                .findFirst()
                .orElseThrow(() ->
                        new IllegalArgumentException("Service " + service.id() + " has no such call at " + location));
    }

    static int firstCall(Service service, String location) {
        return firstCall(service, location, 0, call -> true);
    }

    Leg first() {
        return legs.get(0);
    }

    Leg last() {
        return legs.get(legs.size() - 1);
    }

    Event arrival(int call) {
        return event(call, true);
    }

    Event departure(int call) {
        return event(call, false);
    }

    private Event event(int call, boolean arriving) {
        Visit visit = visit(service, call, arriving);
        return new Event(
                legs.get(visit.leg()), visit.moment(), service.calls().get(call).location());
    }
}
