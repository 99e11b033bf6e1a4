package org.clockface.solver;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.clockface.constraints.Pattern;
import org.clockface.constraints.model.Problem;
import org.clockface.domain.scenario.Scenario;
import org.clockface.solver.internal.PatternScorer;
import org.clockface.solver.internal.Portfolio;
import org.clockface.solver.internal.ProblemBuilder;
import org.clockface.solver.internal.RailwayModel;
import org.clockface.solver.internal.Timetables;
import org.clockface.solver.internal.TrainNumbers;
import org.clockface.solver.internal.search.FormerPattern;

/** Searches for the timetables of one scenario. */
public final class Planner {
    private final Scenario scenario;
    private final SolveOptions options;
    private final Baseline baseline;
    private final AtomicBoolean stopped = new AtomicBoolean();

    public Planner(Scenario scenario, SolveOptions options) {
        this(scenario, options, Baseline.NONE);
    }

    /** A planner that changes an existing timetable as little as it can. Its trains keep their names. */
    public Planner(Scenario scenario, SolveOptions options, Baseline baseline) {
        this.baseline = baseline;
        this.scenario = scenario;
        this.options = options;
    }

    /**
     * Different patterns that break no hard rule, best first, up to the number asked for. If the search finds none, the
     * list holds the one that came closest.
     *
     * @throws ImpossibleException if no timetable can exist
     */
    public List<Candidate> solve() {
        return solve(progress -> {});
    }

    /** As {@link #solve()}, reporting progress from the solver's threads, one call at a time. */
    public List<Candidate> solve(Consumer<Progress> listener) {
        long startedNanos = System.nanoTime();
        Problem plain = ProblemBuilder.build(scenario, baseline);
        Problem problem = options.robust() ? ProblemBuilder.robust(plain) : plain;
        if (problem.isRevision() && options.candidates() == 1) {
            List<Candidate> unchanged = candidates(FormerPattern.unchanged(problem).stream());
            if (!unchanged.isEmpty() && unchanged.get(0).score().hard() == 0) {
                return unchanged;
            }
        }
        List<Pattern> patterns =
                new Portfolio<>(new RailwayModel(problem), options, startedNanos, stopped::get, listener).search();
        return candidates(
                patterns.stream().map(pattern -> problem.isRevision() ? pattern : TrainNumbers.inOrder(pattern)));
    }

    private static List<Candidate> candidates(Stream<Pattern> patterns) {
        PatternScorer scorer = new PatternScorer();
        return patterns.map(pattern -> new Candidate(Timetables.of(pattern), scorer.explain(pattern)))
                .toList();
    }

    /** Makes a search end soon with the best that it has. Any thread may call this, at any time. */
    public void stop() {
        stopped.set(true);
    }
}
