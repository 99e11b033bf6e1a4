package org.clockface.analysis.running;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.clockface.domain.network.Location;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Call;
import org.clockface.domain.service.Service;

/**
 * What running one service costs in time, energy, capacity and trains, worked out without a timetable.
 *
 * @param headways absent where the journey has no signalled track
 * @param circuit absent where the service has no frequency
 * @param turnroundS at each end; absent where it is not given and an end has no least turnround
 */
public record ServiceStudy(
        LoneRun run, Optional<OpenLine.Result> headways, Optional<Circuit> circuit, OptionalDouble turnroundS) {

    /**
     * What to take in place of the scenario's own figures.
     *
     * @param intervalS between trains; by default the period shared among the service's own
     * @param turnroundS by default the mean of the least turnrounds at the two ends
     */
    public record Options(OpenLine openLine, OptionalDouble intervalS, OptionalDouble turnroundS) {
        public static final Options DEFAULT =
                new Options(OpenLine.DEFAULT, OptionalDouble.empty(), OptionalDouble.empty());
    }

    /** Throws {@link JourneyException} if the train cannot make the journey, or the one back. */
    public static ServiceStudy of(Scenario scenario, Service service, Options options) {
        LoneRun run = LoneRun.of(scenario, service);
        OptionalDouble intervalS = options.intervalS().isPresent() || service.trains() == 0
                ? options.intervalS()
                : OptionalDouble.of((double) scenario.period().seconds() / service.trains());
        Optional<Circuit> circuit = intervalS.stream()
                .mapToObj(everyS -> new Circuit(run.journeyS() + returnS(scenario, run), everyS))
                .findFirst();
        return new ServiceStudy(
                run,
                options.openLine().of(scenario, run),
                circuit,
                options.turnroundS().isPresent() ? options.turnroundS() : leastTurnroundS(scenario, service));
    }

    /** That of the first service with the same stops in reverse, or else the same as the journey out. */
    private static int returnS(Scenario scenario, LoneRun out) {
        List<String> back = new ArrayList<>(stopsOf(out.service()));
        Collections.reverse(back);
        return scenario.services().stream()
                .filter(service -> !service.isSpare()
                        && service.trains() > 0
                        && stopsOf(service).equals(back))
                .findFirst()
                .map(service ->
                        LoneRun.of(scenario, service.withFormation(out.service().formation())))
                .orElse(out)
                .journeyS();
    }

    private static List<String> stopsOf(Service service) {
        return Stream.concat(service.legs().stream().map(calls -> calls.get(0)), Stream.of(service.destination()))
                .map(Call::location)
                .toList();
    }

    private static OptionalDouble leastTurnroundS(Scenario scenario, Service service) {
        List<Location.Turnround> ends = Stream.of(
                        scenario.turnroundAtOrigin(service), scenario.turnroundAtDestination(service))
                .flatMap(Optional::stream)
                .toList();
        return ends.size() < 2
                ? OptionalDouble.empty()
                : ends.stream().mapToInt(Location.Turnround::minS).average();
    }

    /** The trains needed, where the frequency and the turnround are known. */
    public Optional<Integer> fleet() {
        return turnroundS.isPresent() ? circuit.map(each -> each.fleet(turnroundS.getAsDouble())) : Optional.empty();
    }
}
