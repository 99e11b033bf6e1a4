package org.clockface.solver.diagnosis;

import java.util.List;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.timetable.Timetable;

/**
 * Changes that together make a scenario solvable.
 *
 * @param changes none where a longer search was all that it took
 * @param scenario with the changes made
 * @param timetable of that scenario, which the checker has passed
 */
public record Mend(List<Change> changes, Scenario scenario, Timetable timetable) {

    public Mend {
        changes = List.copyOf(changes);
    }
}
