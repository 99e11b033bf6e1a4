package org.clockface.benchmarks.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.CpObjectiveProto;
import com.google.ortools.sat.CpSolver;
import com.google.ortools.sat.CpSolverStatus;
import com.google.ortools.sat.SatParameters;
import java.util.Optional;
import java.util.stream.IntStream;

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
                status == CpSolverStatus.FEASIBLE ? objectiveAt(solver, formulation.model()) : solver.objectiveValue(),
                solver.bestObjectiveBound(),
                found ? Optional.of(formulation.read(solver::value)) : Optional.empty());
    }

    /** Short of the optimum, the solver's own figure can be higher than its solution's. The terms must be whole. */
    private static double objectiveAt(CpSolver solver, CpModel model) {
        CpObjectiveProto objective = model.model().getObjective();
        return objective.getOffset()
                + IntStream.range(0, objective.getVarsCount())
                        .mapToLong(term ->
                                objective.getCoeffs(term) * solver.response().getSolution(objective.getVars(term)))
                        .sum();
    }
}
