package org.clockface.solver;

/**
 * How a search is going.
 *
 * @param done from 0 to 1
 * @param hard the best timetable's seconds short over all hard rules; 0 once one is valid
 * @param soft its points over all soft rules
 */
public record Progress(double done, long hard, long soft) {}
