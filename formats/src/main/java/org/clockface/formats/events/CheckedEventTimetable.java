package org.clockface.formats.events;

import java.util.Optional;
import org.clockface.analysis.events.EventCheck;
import org.clockface.analysis.events.EventChecker;
import org.clockface.domain.events.EventNetwork;
import org.clockface.domain.events.EventTimetable;
import org.clockface.solver.EventCandidate;

/**
 * A timetable of an event network with the checker's verdict.
 *
 * @param candidate what the search made of it, if it comes from one
 */
public record CheckedEventTimetable(
        EventNetwork network, EventTimetable timetable, EventCheck check, Optional<EventCandidate> candidate) {
    public static CheckedEventTimetable of(EventNetwork network, EventTimetable timetable) {
        return new CheckedEventTimetable(network, timetable, EventChecker.check(network, timetable), Optional.empty());
    }

    public static CheckedEventTimetable of(EventNetwork network, EventCandidate candidate) {
        EventTimetable timetable = candidate.timetable();
        return new CheckedEventTimetable(
                network, timetable, EventChecker.check(network, timetable), Optional.of(candidate));
    }

    public boolean isValid() {
        return check.isValid();
    }
}
