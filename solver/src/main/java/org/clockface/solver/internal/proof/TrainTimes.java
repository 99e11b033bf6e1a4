package org.clockface.solver.internal.proof;

import java.util.List;
import java.util.Optional;
import org.clockface.domain.service.Call;
import org.clockface.domain.service.Service;

/** The legs of one train in a formula, in running order. */
record TrainTimes(String name, Service service, List<LegTimes> legs) {

    /** A point of one of its legs. */
    record Event(LegTimes leg, int point) {
        int time() {
            return leg.at(point);
        }
    }

    LegTimes first() {
        return legs.get(0);
    }

    LegTimes last() {
        return legs.get(legs.size() - 1);
    }

    /** Its arrival at a call, or else its departure. Empty for a pass that could be any of several. */
    Optional<Event> at(int call, boolean arriving) {
        Stops stops = Stops.of(service);
        int leg = stops.legAt(call, arriving);
        LegTimes times = legs.get(leg);
        if (stops.call(leg) == call || stops.call(leg + 1) == call) {
            return Optional.of(new Event(times, stops.call(leg) == call ? LegShape.DEPARTURE : LegShape.ARRIVAL));
        }
        List<Integer> passes = times.shape().passes(service.calls().get(call).location());
        return passes.size() == 1 ? Optional.of(new Event(times, passes.get(0))) : Optional.empty();
    }

    /** When it first leaves or passes a location of one of its calls. Empty if it might come by before that call. */
    Optional<Event> firstLeaving(String location) {
        int call = service.calls().stream().map(Call::location).toList().indexOf(location);
        boolean passing = !Stops.of(service).calls().contains(call);
        int legsBefore = Stops.of(service).legAt(call, false);
        boolean sure = legs.subList(0, legsBefore).stream()
                        .allMatch(leg -> leg.routesKnown()
                                && leg.shape().passes(location).isEmpty())
                && (!passing || legs.get(legsBefore).routesKnown());
        return sure ? at(call, false) : Optional.empty();
    }
}
