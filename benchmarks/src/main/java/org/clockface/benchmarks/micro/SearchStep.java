package org.clockface.benchmarks.micro;

import java.util.concurrent.TimeUnit;
import org.clockface.constraints.model.Problem;
import org.clockface.solver.internal.ProblemBuilder;
import org.clockface.solver.internal.search.Search;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Makes one move of the railway search, averaged over short schedules so that every stage has its share. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public class SearchStep {
    private static final int STEPS_PER_SCHEDULE = 5000;

    private final Problem problem = ProblemBuilder.build(GeneratedRailway.scenario());
    private Search search = new Search(problem, 1);
    private int steps;

    @Benchmark
    public long step() {
        if (steps == STEPS_PER_SCHEDULE) {
            search = new Search(problem, 1);
            steps = 0;
        }
        search.step((double) steps++ / STEPS_PER_SCHEDULE);
        return search.work();
    }
}
