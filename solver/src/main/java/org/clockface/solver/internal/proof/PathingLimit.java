package org.clockface.solver.internal.proof;

import java.util.Comparator;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Call;
import org.clockface.domain.service.Service;

/**
 * The most pathing time that the search may add to a leg, and where that is set.
 *
 * @param call the position of the call that sets it, if one does
 * @param row empty where the scenario's own setting holds
 */
public record PathingLimit(int mostS, OptionalInt call, String file, String row, String key) {

    public static PathingLimit of(Scenario scenario, Service service, int leg) {
        Stops stops = Stops.of(service);
        Optional<Integer> asking = IntStream.rangeClosed(stops.call(leg) + 1, stops.call(leg + 1))
                .filter(call -> service.calls().get(call).maxPathingS().isPresent())
                .boxed()
                .max(Comparator.comparingInt(
                        call -> service.calls().get(call).maxPathingS().orElseThrow()));
        if (asking.isPresent()) {
            Call call = service.calls().get(asking.get());
            String row = service.id() + " at " + call.location();
            return new PathingLimit(
                    call.maxPathingS().orElseThrow(), OptionalInt.of(asking.get()), "calls.csv", row, "max_pathing_s");
        }
        return service.maxPathingS().isPresent()
                ? new PathingLimit(
                        service.maxPathingS().getAsInt(),
                        OptionalInt.empty(),
                        "services.csv",
                        service.id(),
                        "max_pathing_s")
                : new PathingLimit(
                        scenario.settings().freedom().maxPathingS(),
                        OptionalInt.empty(),
                        "scenario.json",
                        "",
                        "pathing.maxS");
    }
}
