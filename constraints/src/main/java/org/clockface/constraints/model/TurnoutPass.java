package org.clockface.constraints.model;

import java.util.Arrays;
import java.util.List;
import org.clockface.domain.running.Resource;
import org.clockface.domain.units.Period;

/** A train at a turnout, at a time within the period. */
public record TurnoutPass(Resource turnout, int timeS, int setting) {

    /** Spare paths move no turnouts. */
    public static List<TurnoutPass> of(Placement placement, Period period) {
        if (placement.leg().service().isSpare()) {
            return List.of();
        }
        return placement.option().turnouts().stream()
                .map(use ->
                        new TurnoutPass(use.turnout(), period.wrap(placement.startS() + use.timeS()), use.setting()))
                .toList();
    }

    /** A pass as one number that sorts by time. */
    public static long packed(int timeS, int setting) {
        return (long) timeS << Integer.SIZE | setting;
    }

    /** How often the turnout moves in a period, given its first {@code count} packed passes, which this sorts. */
    public static int movements(long[] packed, int count) {
        Arrays.sort(packed, 0, count);
        int movements = 0;
        for (int i = 0; i < count; i++) {
            movements += (int) packed[i] == (int) packed[i == 0 ? count - 1 : i - 1] ? 0 : 1;
        }
        return movements;
    }

    public static int movements(List<TurnoutPass> passes) {
        return movements(
                passes.stream()
                        .mapToLong(pass -> packed(pass.timeS, pass.setting))
                        .toArray(),
                passes.size());
    }
}
