package org.clockface.solver.internal;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.config.heuristic.selector.move.factory.MoveIteratorFactoryConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchType;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.Optional;
import org.clockface.constraints.LegPlan;
import org.clockface.constraints.LinkPlan;
import org.clockface.constraints.Pattern;
import org.clockface.constraints.PatternConstraints;
import org.clockface.constraints.model.Problem;
import org.clockface.solver.internal.search.Repair;
import org.clockface.solver.internal.search.RetimingMoves;
import org.clockface.solver.internal.search.Search;

/** A scenario's planning problem, as the portfolio sees it. */
public final class RailwayModel implements Model<Pattern> {
    private static final long WORK_PER_LEG = 10_000_000;
    /** Even the smallest railway gets the work of this many more legs. */
    private static final int BASE_LEGS = 4;

    private static final int POLISH_MOVES_PER_LEG = 2;

    private final Problem problem;

    public RailwayModel(Problem problem) {
        this.problem = problem;
    }

    public static SolverConfig classes() {
        return new SolverConfig()
                .withSolutionClass(Pattern.class)
                .withEntityClasses(LegPlan.class, LinkPlan.class)
                .withConstraintProviderClass(PatternConstraints.class);
    }

    @Override
    public SolverConfig solverConfig() {
        return classes();
    }

    @Override
    public Annealing<Pattern> start(long seed) {
        return problem.isRevision() ? new Repair(problem, seed) : new Search(problem, seed);
    }

    @Override
    public Optional<LocalSearchPhaseConfig> polish() {
        return Optional.of(new LocalSearchPhaseConfig()
                .withLocalSearchType(LocalSearchType.HILL_CLIMBING)
                .withMoveSelectorConfig(
                        new MoveIteratorFactoryConfig().withMoveIteratorFactoryClass(RetimingMoves.class))
                .withTerminationConfig(new TerminationConfig()
                        .withMoveCountLimit(
                                (long) POLISH_MOVES_PER_LEG * problem.legs().size())));
    }

    @Override
    public double defaultWork() {
        return (double) WORK_PER_LEG * (problem.legs().size() + BASE_LEGS);
    }

    @Override
    public HardSoftLongScore scoreOf(Pattern solution) {
        return solution.score();
    }

    @Override
    public String outlineOf(Pattern solution) {
        return Signature.ofOrder(solution);
    }

    @Override
    public String signatureOf(Pattern solution) {
        return Signature.ofTimes(solution);
    }
}
