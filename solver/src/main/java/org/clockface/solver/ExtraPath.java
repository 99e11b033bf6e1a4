package org.clockface.solver;

import org.clockface.domain.timetable.Timetable;

/**
 * A path for one more train.
 *
 * @param timetable the existing trains at their own times, and the new one
 * @param clear whether the solver found it free of clashes; the checker has the last word
 * @param earlierS how much earlier the whole path could run, and still be clear
 */
public record ExtraPath(String train, Timetable timetable, boolean clear, int earlierS, int laterS) {}
