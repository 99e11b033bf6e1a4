/** Runs a checked timetable through operating days, with random delays or a named incident. Start at {@link org.clockface.analysis.simulation.Simulator}. */
@NullMarked
package org.clockface.analysis.simulation;

import org.jspecify.annotations.NullMarked;
