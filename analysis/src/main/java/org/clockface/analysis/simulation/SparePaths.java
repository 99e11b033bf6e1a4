package org.clockface.analysis.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.clockface.analysis.CheckResult;
import org.clockface.analysis.TrainRun;
import org.clockface.domain.service.Corridor;
import org.clockface.domain.units.Period;

/** The spare paths of one corridor at its timing point, numbered in order of time through all periods. */
final class SparePaths {
    final Corridor corridor;
    final List<String> names;

    private final int[] timesS;
    private final int periodS;

    SparePaths(Corridor corridor, CheckResult check, Period period) {
        this.corridor = corridor;
        periodS = period.seconds();
        Map<Integer, String> byTime = new TreeMap<>();
        String spare = corridor.recovery().map(Corridor.Recovery::spareService).orElse("");
        for (TrainRun path : check.trains()) {
            IntStream.range(0, path.visits().size())
                    .filter(visit -> path.service().id().equals(spare) && isTimedAt(corridor, path, visit))
                    .limit(1)
                    .forEach(visit -> byTime.put(
                            period.wrap(path.visits().get(visit).row().departure()), path.name()));
        }
        names = List.copyOf(byTime.values());
        timesS = byTime.keySet().stream().mapToInt(Integer::intValue).toArray();
    }

    /** Whether a train leaves or passes the corridor's timing point at this visit, in the corridor's direction. */
    static boolean isTimedAt(Corridor corridor, TrainRun train, int visit) {
        return train.service().direction().equals(corridor.direction())
                && visit < train.visits().size() - 1
                && train.visits().get(visit).row().location().equals(corridor.timingPoint());
    }

    int timeS(int path) {
        return Math.floorDiv(path, timesS.length) * periodS + timesS[Math.floorMod(path, timesS.length)];
    }

    /** The first path at or after a time. The corridor must have some. */
    int next(int fromS) {
        int found = Arrays.binarySearch(timesS, Math.floorMod(fromS, periodS));
        return Math.floorDiv(fromS, periodS) * timesS.length + (found >= 0 ? found : -found - 1);
    }

    /** The position in {@link #names} of the path within half a headway of a time, or -1. */
    int usedAt(int timeS) {
        if (names.isEmpty()) {
            return -1;
        }
        int fromS = timeS - corridor.headwayS() / 2;
        int path = next(fromS);
        return timeS(path) < fromS + corridor.headwayS() ? Math.floorMod(path, timesS.length) : -1;
    }
}
