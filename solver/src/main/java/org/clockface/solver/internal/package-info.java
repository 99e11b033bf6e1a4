/** Between scenarios and timetables on one side, and the Timefold model on the other. */
@NullMarked
package org.clockface.solver.internal;

import org.jspecify.annotations.NullMarked;
