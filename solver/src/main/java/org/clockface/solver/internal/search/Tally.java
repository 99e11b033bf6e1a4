package org.clockface.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.clockface.constraints.model.Leg;

/** The penalties of part of a pattern. Fleet size is not a sum of parts, so the time that decides it is kept apart. */
final class Tally {
    long hardS;
    double hardPrice;
    long soft;
    final long[] unitSeconds;
    final List<Leg> troubledLegs = new ArrayList<>();
    final List<Integer> troubledConditions = new ArrayList<>();

    Tally(int stockTypes) {
        unitSeconds = new long[stockTypes];
    }

    void breach(long shortS, Leg one, Leg other, Prices prices) {
        if (shortS > 0) {
            hardS += shortS;
            hardPrice += prices.factor(one, other) * Prices.of(shortS);
            troubledLegs.add(one);
            troubledLegs.add(other);
        }
    }
}
