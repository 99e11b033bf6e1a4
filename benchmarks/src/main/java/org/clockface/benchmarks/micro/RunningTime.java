package org.clockface.benchmarks.micro;

import java.util.Comparator;
import java.util.concurrent.TimeUnit;
import org.clockface.constraints.model.Leg;
import org.clockface.domain.network.Route;
import org.clockface.domain.network.Running;
import org.clockface.domain.running.LegClaims;
import org.clockface.domain.running.RunCalculator;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;
import org.clockface.solver.internal.ProblemBuilder;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times a leg over signalled track, and finds its blocking times. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public class RunningTime {
    private final RunCalculator calculator;
    private final Service service;
    private final Route route;

    public RunningTime() {
        Scenario scenario = GeneratedRailway.scenario();
        Leg longest = ProblemBuilder.build(scenario).legs().stream()
                .max(Comparator.comparingLong(leg -> leg.options().get(0).route().tracks().stream()
                        .filter(track -> !(track.running() instanceof Running.Timed))
                        .count()))
                .orElseThrow();
        calculator = new RunCalculator(scenario);
        service = longest.service();
        route = longest.options().get(0).route();
    }

    @Benchmark
    public int runningTime() {
        return calculator.run(service, route, false, false).runningTimeS();
    }

    @Benchmark
    public LegClaims withBlockingTimes() {
        return calculator.run(service, route, false, false).claims();
    }
}
