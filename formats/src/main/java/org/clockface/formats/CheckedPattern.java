package org.clockface.formats;

import java.util.List;
import java.util.Optional;
import org.clockface.analysis.CheckResult;
import org.clockface.analysis.Checker;
import org.clockface.analysis.TimetableSummary;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;
import org.clockface.domain.timetable.Timetable;
import org.clockface.solver.Candidate;
import org.clockface.solver.Score;

/**
 * A timetable with the checker's verdict and the figures that describe it: all that is written or shown about it.
 *
 * @param score the solver's, absent for a timetable that came from a file
 */
public record CheckedPattern(
        Scenario scenario, Timetable timetable, CheckResult check, TimetableSummary summary, Optional<Score> score) {

    public static CheckedPattern of(Scenario scenario, Candidate candidate) {
        return of(scenario, candidate.timetable(), Optional.of(candidate.score()));
    }

    public static CheckedPattern of(Scenario scenario, Timetable timetable) {
        return of(scenario, timetable, Optional.empty());
    }

    private static CheckedPattern of(Scenario scenario, Timetable timetable, Optional<Score> score) {
        CheckResult check = Checker.check(scenario, timetable);
        return new CheckedPattern(scenario, timetable, check, TimetableSummary.of(scenario, check), score);
    }

    /** The checker alone decides this. */
    public boolean isValid() {
        return check.isValid();
    }

    /** The journeys of real trains, without the spare paths. */
    public List<TimetableSummary.Journey> trainJourneys() {
        return summary.journeys().stream()
                .filter(journey -> journey.kind() == Service.Kind.TRAIN)
                .toList();
    }

    /** The time by which all trains together exceed their minimum journey times. */
    public int addedS() {
        return trainJourneys().stream()
                .mapToInt(journey -> journey.journeyS() - journey.minimumS().orElse(journey.journeyS()))
                .sum();
    }

    public int fleetUnits() {
        return summary.fleet().values().stream().mapToInt(Integer::intValue).sum();
    }
}
