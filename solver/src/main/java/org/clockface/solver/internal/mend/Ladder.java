package org.clockface.solver.internal.mend;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.clockface.solver.diagnosis.Requirement;

/**
 * Changes of one sort, from the smallest up.
 *
 * @param nested whether each allows about all that the one before does, so that the ladder can be searched by halving
 */
record Ladder(List<Step> steps, boolean nested) {
    private static final int MOST_MINUTES = 30;

    static Ladder of(Step step) {
        return new Ladder(List.of(step), true);
    }

    /** Up from a value by half a minute and then by whole minutes, without passing a limit. */
    static Ladder rising(int fromS, int limitS, IntFunction<Step> step) {
        return new Ladder(
                amountsS(limitS - fromS).map(byS -> fromS + byS).mapToObj(step).toList(), true);
    }

    static Ladder falling(int fromS, int limitS, IntFunction<Step> step) {
        return new Ladder(
                amountsS(fromS - limitS).map(byS -> fromS - byS).mapToObj(step).toList(), true);
    }

    static IntStream amountsS(int mostS) {
        return IntStream.rangeClosed(0, MOST_MINUTES)
                .map(minutes -> Math.max(30, 60 * minutes))
                .filter(byS -> byS <= mostS);
    }

    static double minutes(int oneS, int otherS) {
        return Math.abs(oneS - otherS) / 60.0;
    }

    Ladder from(int position) {
        return new Ladder(steps.subList(position, steps.size()), nested);
    }

    Requirement.Kind eases() {
        return steps.get(0).change().eases();
    }
}
