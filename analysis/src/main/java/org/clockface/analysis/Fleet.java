package org.clockface.analysis;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.clockface.domain.stock.Formation;
import org.clockface.domain.units.Period;

/** Counts the units that a timetable needs: the time for which they run and stand, divided by the period. */
final class Fleet {
    private Fleet() {}

    static Map<String, Integer> unitsByStock(Period period, CheckResult result) {
        Map<String, Long> waitingS = new HashMap<>();
        Set<String> formed = new HashSet<>();
        Set<String> forming = new HashSet<>();
        for (Turnround turnround : result.turnrounds()) {
            waitingS.merge(turnround.arriving(), (long) turnround.lengthS(), Long::sum);
            forming.add(turnround.arriving());
            formed.add(turnround.departing());
        }
        for (PortionWait wait : result.portionWaits()) {
            waitingS.merge(wait.portion(), (long) wait.lengthS(), Long::sum);
            forming.add(wait.arriving());
            formed.add(wait.departing());
        }

        Map<String, Long> unitSeconds = new HashMap<>();
        for (TrainRun train : result.trains()) {
            if (!train.service().isSpare()) {
                long seconds = Math.max(0, train.path().journeyS())
                        + waitingS.getOrDefault(train.name(), 0L)
                        + (formed.contains(train.name()) ? 0 : train.origin().minDwellS())
                        + (forming.contains(train.name())
                                ? 0
                                : train.destination().minDwellS());
                Formation formation = train.service().formation();
                unitSeconds.merge(formation.stock().id(), seconds * formation.units(), Long::sum);
            }
        }
        Map<String, Integer> units = new HashMap<>();
        unitSeconds.forEach(
                (stock, seconds) -> units.put(stock, (int) ((seconds + period.seconds() - 1) / period.seconds())));
        return units;
    }
}
