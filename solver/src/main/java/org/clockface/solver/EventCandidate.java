package org.clockface.solver;

import org.clockface.domain.events.EventTimetable;

/**
 * A timetable for an event network, as the solver found and scored it.
 *
 * @param hard the units of time by which activities miss their bounds; 0 if it is valid
 */
public record EventCandidate(EventTimetable timetable, long hard, double weightedSlack) {}
