package org.clockface.benchmarks.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import org.clockface.benchmarks.suite.Contender;

/** Names a run. A later run with the same key replaces the earlier. */
public record RunKey(@JsonProperty("case") String caseName, Contender solver, String budget, long seed) {
    /** Where its timetable goes, within the results folder. */
    public String folder() {
        return "timetables/" + caseName + "/" + (solver.id() + " " + budget + " seed " + seed).replace(' ', '-');
    }

    public String describe() {
        return caseName + ", " + solver.id() + ", " + budget + ", seed " + seed;
    }
}
