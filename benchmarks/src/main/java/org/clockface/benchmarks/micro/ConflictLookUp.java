package org.clockface.benchmarks.micro;

import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.clockface.constraints.model.Clash;
import org.clockface.constraints.model.ConflictTable;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.LegOption;
import org.clockface.constraints.model.Placement;
import org.clockface.constraints.model.Problem;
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

/** Looks up the clashes of two placed legs that share track, once the table knows their options. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 3, time = 2)
@Measurement(iterations = 5, time = 2)
@Fork(value = 1, jvmArgsAppend = "-XX:+UseSerialGC")
public class ConflictLookUp {
    private static final int PAIRS = 4096;

    private final ConflictTable table;
    private final Placement[] ones = new Placement[PAIRS];
    private final Placement[] others = new Placement[PAIRS];
    private int next;

    public ConflictLookUp() {
        Problem problem = ProblemBuilder.build(GeneratedRailway.scenario());
        table = problem.conflicts();
        SplittableRandom random = new SplittableRandom(1);
        for (int pair = 0; pair < PAIRS; pair++) {
            do {
                ones[pair] = draw(problem, random);
                others[pair] = draw(problem, random);
            } while (!table.interact(
                    ones[pair].leg().serviceLeg(), others[pair].leg().serviceLeg()));
        }
    }

    private static Placement draw(Problem problem, SplittableRandom random) {
        Leg leg = problem.legs().get(random.nextInt(problem.legs().size()));
        LegOption option = leg.options().get(random.nextInt(leg.options().size()));
        return new Placement(leg, option, random.nextInt(problem.period().seconds()));
    }

    @Benchmark
    public int[] forbiddenOffsets() {
        next = (next + 1) % PAIRS;
        return table.forbidden(ones[next], others[next].leg().serviceLeg(), others[next].option());
    }

    @Benchmark
    public List<Clash> clashes() {
        next = (next + 1) % PAIRS;
        return table.clashes(ones[next], others[next]);
    }
}
