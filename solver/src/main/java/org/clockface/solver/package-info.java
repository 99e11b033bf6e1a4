/** Finds timetables. Start at {@link org.clockface.solver.Planner}. */
@NullMarked
package org.clockface.solver;

import org.jspecify.annotations.NullMarked;
