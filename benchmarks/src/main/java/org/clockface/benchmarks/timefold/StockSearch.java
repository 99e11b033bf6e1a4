package org.clockface.benchmarks.timefold;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;

/** Timefold's default local search: late acceptance over change and swap moves. */
public final class StockSearch {
    /** As many solvers as Clockface runs. Sharing one search between threads needs Timefold's paid edition. */
    private static final int SOLVERS = 2;

    private StockSearch() {}

    /**
     * Reports each solver's better solutions, from that solver's thread.
     *
     * @param model the solution, entities and constraints, and any phases; a new one for each call
     * @param start draws a solution to start from
     */
    public static <S> void solve(
            Supplier<SolverConfig> model,
            Function<SplittableRandom, S> start,
            long seed,
            Duration limit,
            boolean firstValid,
            Consumer<S> listener) {
        long deadlineNanos = System.nanoTime() + limit.toNanos();
        SplittableRandom random = new SplittableRandom(seed);
        List<Solver<S>> solvers = new ArrayList<>();
        for (int i = 0; i < SOLVERS; i++) {
            TerminationConfig termination = new TerminationConfig()
                    .withMillisecondsSpentLimit(Math.max(1, (deadlineNanos - System.nanoTime()) / 1_000_000));
            SolverConfig config = model.get()
                    .withEnvironmentMode(EnvironmentMode.NO_ASSERT)
                    .withRandomSeed(random.nextLong())
                    .withMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()))
                    .withTerminationConfig(firstValid ? termination.withBestScoreFeasible(true) : termination);
            solvers.add(SolverFactory.<S>create(config).buildSolver());
        }
        ExecutorService threads = Executors.newFixedThreadPool(SOLVERS);
        try {
            List<CompletableFuture<Void>> running = new ArrayList<>();
            for (Solver<S> solver : solvers) {
                S first = start.apply(random);
                solver.addEventListener(event -> listener.accept(event.getNewBestSolution()));
                running.add(CompletableFuture.runAsync(
                        () -> {
                            listener.accept(solver.solve(first));
                            solvers.forEach(Solver::terminateEarly);
                        },
                        threads));
            }
            running.forEach(CompletableFuture::join);
        } finally {
            threads.shutdown();
        }
    }
}
