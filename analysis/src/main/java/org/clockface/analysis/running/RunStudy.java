package org.clockface.analysis.running;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clockface.domain.running.RunCalculator;
import org.clockface.domain.scenario.Margin;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;

/**
 * One train over one route, flat out and with its margin spread in each way.
 *
 * @param margin that of the train's direction
 * @param ways the journey with that margin, for each way of spreading it that is possible
 * @param motorOut the journey with only the margin that covers one motor cut out; absent if the train cannot make it so
 * @param obstacles a sentence for each of these that is not possible
 */
public record RunStudy(
        Margin margin,
        LoneRun flatOut,
        Map<Margin.Spread, LoneRun> ways,
        Optional<LoneRun> motorOut,
        List<String> obstacles) {
    public RunStudy {
        ways = Collections.unmodifiableMap(new EnumMap<>(ways));
        obstacles = List.copyOf(obstacles);
    }

    /** Throws {@link JourneyException} if the train cannot make the journey with the margin as it is given. */
    public static RunStudy of(Scenario scenario, Service service, Margin margins) {
        Margin margin = margins.in(service.direction());
        LoneRun timetabled = LoneRun.of(scenario, service, margin);
        Map<Margin.Spread, LoneRun> ways = new EnumMap<>(Margin.Spread.class);
        List<String> obstacles = new ArrayList<>();
        for (Margin.Spread way : Margin.Spread.values()) {
            attempt(scenario, timetabled, margin.withSpread(way), obstacles).ifPresent(run -> ways.put(way, run));
        }
        Margin oneMotor = new Margin(0, Optional.empty(), 1, Margin.Spread.CRUISE, Map.of());
        Optional<LoneRun> motorOut = attempt(scenario, timetabled, oneMotor, obstacles);
        return new RunStudy(
                margin,
                retimed(scenario, timetabled, Margin.NONE),
                ways,
                motorOut,
                obstacles.stream().distinct().toList());
    }

    private static Optional<LoneRun> attempt(Scenario scenario, LoneRun run, Margin margin, List<String> obstacles) {
        try {
            return Optional.of(retimed(scenario, run, margin));
        } catch (JourneyException e) {
            obstacles.add(String.valueOf(e.getMessage()));
            return Optional.empty();
        }
    }

    private static LoneRun retimed(Scenario scenario, LoneRun run, Margin margin) {
        return LoneRun.over(run.routes(), run.service(), new RunCalculator(scenario, margin));
    }

    /** The journey with the margin spread in its own way. */
    public LoneRun timetabled() {
        return Optional.ofNullable(ways.get(margin.spread())).orElseThrow();
    }

    /** The time that a journey takes above the flat-out one. */
    public int marginS(LoneRun run) {
        return run.journeyS() - flatOut.journeyS();
    }

    /** That time as a percentage of the base time, which is the flat-out running time on signalled track. */
    public double marginPercent(LoneRun run) {
        double baseS = flatOut.legs().stream()
                .mapToDouble(leg -> leg.run().signalledS())
                .sum();
        return baseS == 0 ? 0 : 100 * marginS(run) / baseS;
    }
}
