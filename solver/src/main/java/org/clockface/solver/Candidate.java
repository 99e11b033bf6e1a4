package org.clockface.solver;

import org.clockface.domain.timetable.Timetable;

/** A timetable as the solver found it. Have the checker pass it before calling it valid. */
public record Candidate(Timetable timetable, Score score) {}
