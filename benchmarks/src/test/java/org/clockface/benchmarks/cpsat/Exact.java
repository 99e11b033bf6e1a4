package org.clockface.benchmarks.cpsat;

import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.Optional;

/** CP-SAT on one thread, bounded by work. */
record Exact<T>(CpSolverStatus status, double objective, double bound, Optional<T> solution) {
    private static final double WORK = 0.5;

    static <T> Exact<T> optimum(Formulation<T> formulation) {
        return solve(formulation, false);
    }

    static <T> Exact<T> first(Formulation<T> formulation) {
        return solve(formulation, true);
    }

    private static <T> Exact<T> solve(Formulation<T> formulation, boolean first) {
        CpSolver solver = new CpSolver();
        solver.getParameters()
                .setNumWorkers(1)
                .setSearchBranching(SatParameters.SearchBranching.PORTFOLIO_WITH_QUICK_RESTART_SEARCH)
                .setMaxDeterministicTime(WORK)
                .setStopAfterFirstSolution(first);
        CpSolverStatus status = solver.solve(formulation.model());
        boolean found = status == CpSolverStatus.OPTIMAL || status == CpSolverStatus.FEASIBLE;
        return new Exact<>(
                status,
                solver.objectiveValue(),
                solver.bestObjectiveBound(),
                found ? Optional.of(formulation.read(solver::value)) : Optional.empty());
    }
}
