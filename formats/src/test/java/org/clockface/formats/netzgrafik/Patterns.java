package org.clockface.formats.netzgrafik;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.clockface.analysis.Violation;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.timetable.TrainPath;
import org.clockface.domain.units.Clock;
import org.clockface.formats.CheckedPattern;
import org.clockface.solver.Planner;
import org.clockface.solver.SolveOptions;

/** Solves and describes timetables. */
final class Patterns {
    private Patterns() {}

    static CheckedPattern solved(Scenario scenario) {
        CheckedPattern pattern = CheckedPattern.of(
                scenario,
                new Planner(scenario, SolveOptions.DEFAULT.withFirstValid(true))
                        .solve()
                        .get(0));
        assertThat(pattern.check().violations()).isEmpty();
        return pattern;
    }

    /** Each train as its locations and times, such as {@code A 5:00, 15:00 B 17:00, 25:00 (C), 40:00 D}. */
    static List<String> journeys(CheckedPattern pattern) {
        return pattern.timetable().paths().stream()
                .filter(path -> !path.isSpare())
                .map(Patterns::journey)
                .toList();
    }

    private static String journey(TrainPath path) {
        return path.rows().stream()
                .map(row -> switch (row.activity()) {
                    case START -> row.location() + " " + Clock.minutes(row.departure());
                    case STOP ->
                        Clock.minutes(row.arrival()) + " " + row.location() + " " + Clock.minutes(row.departure());
                    case PASS -> Clock.minutes(row.arrival()) + " (" + row.location() + ")";
                    case END -> Clock.minutes(row.arrival()) + " " + row.location();
                })
                .collect(Collectors.joining(", "))
                .replace(":00", "");
    }

    static List<Rule> broken(CheckedPattern pattern) {
        return pattern.check().violations().stream()
                .map(Violation::rule)
                .distinct()
                .toList();
    }
}
