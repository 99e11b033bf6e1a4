package org.clockface.solver;

import java.time.Duration;
import java.util.Optional;

/**
 * How long to search, and for what. Without a time limit the search stops by work done, and the same scenario and options
 * always give the same timetables.
 *
 * @param effort multiplies the default amount of work
 * @param timeLimit search for this long instead
 * @param firstValid stop at the first valid timetable
 * @param candidates how many different patterns are wanted
 * @param robust whether the score counts the risk of knock-on delay
 */
public record SolveOptions(
        long seed, double effort, Optional<Duration> timeLimit, boolean firstValid, int candidates, boolean robust) {
    public static final SolveOptions DEFAULT = new SolveOptions(1, 1, Optional.empty(), false, 1, false);

    public SolveOptions {
        if (!(effort > 0) || candidates < 1) {
            throw new IllegalArgumentException("The effort and the number of candidates must be positive");
        }
    }

    public SolveOptions withSeed(long value) {
        return new SolveOptions(value, effort, timeLimit, firstValid, candidates, robust);
    }

    public SolveOptions withEffort(double value) {
        return new SolveOptions(seed, value, timeLimit, firstValid, candidates, robust);
    }

    public SolveOptions withTimeLimit(Duration value) {
        return new SolveOptions(seed, effort, Optional.of(value), firstValid, candidates, robust);
    }

    public SolveOptions withFirstValid(boolean value) {
        return new SolveOptions(seed, effort, timeLimit, value, candidates, robust);
    }

    public SolveOptions withCandidates(int value) {
        return new SolveOptions(seed, effort, timeLimit, firstValid, value, robust);
    }

    public SolveOptions withRobust(boolean value) {
        return new SolveOptions(seed, effort, timeLimit, firstValid, candidates, value);
    }
}
