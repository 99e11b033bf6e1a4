package org.clockface.formats;

import org.clockface.solver.Baseline;
import java.util.stream.Collectors;
import java.util.Map;
import org.clockface.domain.timetable.TimingRow;
import org.clockface.domain.timetable.TrainPath;
import org.clockface.analysis.TrainRun;
import org.clockface.analysis.Turnround;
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

    /** The timetable as a starting point for the solver, with the runs and stock workings that the checker found. */
    public Baseline baseline() {
        Map<String, String> forms = check.turnrounds().stream().collect(Collectors.toMap(Turnround::arriving, Turnround::departing));
        return new Baseline(
                check.trains().stream().map(train -> asWorked(train, Optional.ofNullable(forms.get(train.name())))).toList(),
                check.portionWaits().stream().map(wait -> new Baseline.Portion(wait.whole(), wait.portion())).toList());
    }

    private static Baseline.Train asWorked(TrainRun train, Optional<String> forms) {
        Service service = train.service();
        List<TimingRow> rows = train.visits().stream().map(TrainRun.Visit::row).toList();
        return new Baseline.Train(
                new TrainPath(train.name(), service.id(), service.kind(), service.direction(), rows, forms),
                train.legs().stream().map(leg -> new Baseline.Run(leg.run(), leg.departureS())).toList());
    }
}
