package org.clockface.benchmarks.cpsat;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverSolutionCallback;
import com.google.ortools.sat.CpSolverStatus;
import java.time.Duration;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/**
 * Runs CP-SAT.
 *
 * @param workers how many strategies search side by side
 */
public record CpSat(int workers, int seed) {
    /** @param bound no solution has a lower objective; empty if the search stopped before it had one */
    public record Verdict(CpSolverStatus status, OptionalDouble bound) {}

    /** Hands over each better solution as it is found. */
    public <T> Verdict solve(Formulation<T> formulation, Duration limit, boolean firstValid, Consumer<T> listener) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(workers)
                .setRandomSeed(seed)
                .setStopAfterFirstSolution(firstValid)
                // Its own handler would swallow Ctrl-C, and a run that was cut short would pass for a whole one.
                .setCatchSigintSignal(false)
                .setMaxTimeInSeconds(Math.max(0, limit.toMillis() / 1e3));
        CpSolverStatus status = solver.solve(formulation.model(), new CpSolverSolutionCallback() {
            @Override
            public void onSolutionCallback() {
                listener.accept(formulation.read(this::value));
            }
        });
        if (status == CpSolverStatus.MODEL_INVALID) {
            throw new IllegalStateException(formulation.model().validate());
        }
        double bound = solver.bestObjectiveBound();
        boolean known = status == CpSolverStatus.UNKNOWN ? bound > 0 : status != CpSolverStatus.INFEASIBLE;
        return new Verdict(status, known ? OptionalDouble.of(bound) : OptionalDouble.empty());
    }
}
