package org.clockface.cli;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.clockface.domain.scenario.Scenario;
import org.clockface.formats.CheckedPattern;
import org.clockface.formats.robust.RobustSearch;
import org.clockface.solver.Baseline;
import org.clockface.solver.Planner;
import org.clockface.solver.Progress;
import org.clockface.solver.SolveOptions;

/**
 * A search, and the way to end it early.
 *
 * @param search gives the valid candidates, or else the one that came closest
 */
record Solving(Function<Consumer<Progress>, List<CheckedPattern>> search, Runnable stop) {
    static Solving usual(Scenario scenario, SolveOptions options, Baseline baseline) {
        Planner planner = new Planner(scenario, options, baseline);
        return new Solving(
                progress -> {
                    List<CheckedPattern> checked = planner.solve(progress).stream()
                            .map(candidate -> CheckedPattern.of(scenario, candidate))
                            .toList();
                    List<CheckedPattern> valid =
                            checked.stream().filter(CheckedPattern::isValid).toList();
                    return valid.isEmpty() ? checked.subList(0, 1) : valid;
                },
                planner::stop);
    }

    static Solving robust(Scenario scenario, SolveOptions options, Baseline baseline) {
        RobustSearch search = new RobustSearch(scenario, options, baseline);
        return new Solving(search::solve, search::stop);
    }
}
