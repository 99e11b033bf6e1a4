package org.clockface.formats.revision;

import java.util.List;
import org.clockface.analysis.Violation;
import org.clockface.domain.timetable.TrainPath;
import org.clockface.formats.CheckedPattern;
import org.clockface.solver.ExtraPath;

/**
 * A path for one more train, as the checker judges it.
 *
 * @param pattern the timetable with the train in it, checked against a scenario that asks for it
 * @param blockers the new faults that are the path's own
 * @param unsettled the new faults that one more train brings on any path, such as stock that no longer balances
 */
public record Offer(ExtraPath found, CheckedPattern pattern, List<Violation> blockers, List<Violation> unsettled) {
    public Offer {
        blockers = List.copyOf(blockers);
        unsettled = List.copyOf(unsettled);
    }

    public boolean isClear() {
        return blockers.isEmpty();
    }

    public TrainPath path() {
        return found.timetable().paths().stream()
                .filter(path -> path.train().equals(found.train()))
                .findFirst()
                .orElseThrow();
    }

    /** The time above the service's unhindered journey. */
    public int addedS() {
        return pattern.summary().journeys().stream()
                .filter(journey -> journey.train().equals(found.train()))
                .mapToInt(journey -> journey.journeyS() - journey.minimumS().orElse(journey.journeyS()))
                .sum();
    }
}
