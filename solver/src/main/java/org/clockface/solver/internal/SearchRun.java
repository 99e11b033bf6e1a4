package org.clockface.solver.internal;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.api.solver.phase.PhaseCommand;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchType;
import ai.timefold.solver.core.config.phase.custom.CustomPhaseConfig;
import ai.timefold.solver.core.config.solver.EnvironmentMode;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.clockface.constraints.LegPlan;
import org.clockface.constraints.LinkPlan;
import org.clockface.constraints.Pattern;
import org.clockface.constraints.PatternConstraints;
import org.clockface.constraints.model.Problem;
import org.clockface.solver.internal.search.RetimingMoves;
import org.clockface.solver.internal.search.Search;
import org.jspecify.annotations.Nullable;

/**
 * One Timefold solver. A custom phase anneals, handing Timefold its best pattern to score after each round. Then
 * Timefold's own local search polishes that, with re-timings as its moves.
 */
final class SearchRun {
    private static final int ROUNDS = 100;
    private static final int POLISH_MOVES_PER_LEG = 4;

    /** When a run must end, and who hears how it is going. */
    interface Supervisor {
        /** From 0 to 1, given the work done. */
        double done(long work);

        boolean shouldStop(long work);

        /** Hears of each new best pattern, with its score. */
        void improved(Pattern pattern, long work);

        void advanced(double done);
    }

    private final Problem problem;
    private final long seed;
    private final Supervisor supervisor;
    private final Search search;
    private @Nullable Solver<Pattern> current;
    private int roundsDone;

    SearchRun(Problem problem, long seed, Supervisor supervisor) {
        this.problem = problem;
        this.seed = seed;
        this.supervisor = supervisor;
        this.search = new Search(problem, seed);
    }

    static SolverConfig model() {
        return new SolverConfig()
                .withSolutionClass(Pattern.class)
                .withEntityClasses(LegPlan.class, LinkPlan.class)
                .withConstraintProviderClass(PatternConstraints.class);
    }

    void solve(EnvironmentMode mode) {
        PhaseCommand<Pattern> round = (director, terminated) -> anneal(director);
        SolverConfig config = model().withEnvironmentMode(mode)
                .withRandomSeed(seed)
                // Solvers side by side would register the same gauges twice, and nothing reads them.
                .withMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()))
                .withPhases(
                        // One round more than the schedule has, since finding the first valid pattern ends a round
                        // early.
                        new CustomPhaseConfig().withCustomPhaseCommandList(Collections.nCopies(ROUNDS + 1, round)),
                        new LocalSearchPhaseConfig()
                                .withLocalSearchType(LocalSearchType.HILL_CLIMBING)
                                .withMoveSelectorConfig(new MoveIteratorFactoryConfig()
                                        .withMoveIteratorFactoryClass(RetimingMoves.class))
                                .withTerminationConfig(new TerminationConfig()
                                        .withMoveCountLimit((long) POLISH_MOVES_PER_LEG
                                                * problem.legs().size())));
        Solver<Pattern> solver = SolverFactory.<Pattern>create(config).buildSolver();
        solver.addEventListener(event -> supervisor.improved(event.getNewBestSolution(), search.work()));
        current = solver;
        supervisor.improved(
                solver.solve(new Pattern(problem, search.bestPlacements(), search.bestDepartures())), search.work());
    }

    private void anneal(ScoreDirector<Pattern> director) {
        boolean wasValid = search.hasValid();
        double until = (roundsDone + 1.0) / ROUNDS;
        double done = supervisor.done(search.work());
        while (done < Math.min(1, until) && search.hasValid() == wasValid && !supervisor.shouldStop(search.work())) {
            search.step(done);
            done = supervisor.done(search.work());
        }
        roundsDone += done >= until ? 1 : 0;
        Pattern working = director.getWorkingSolution();
        search.bestPlacements()
                .forEach(
                        placement -> working.legs().get(placement.leg().index()).place(placement, director));
        working.links()
                .forEach(link ->
                        link.form(search.bestDepartures().get(link.link().index()), director));
        director.triggerVariableListeners();
        supervisor.advanced(done);
        if (supervisor.shouldStop(search.work())) {
            Objects.requireNonNull(current).terminateEarly();
        }
    }
}
