/** Checks and summarises timetables from their rows alone, knowing nothing of the solver. */
@NullMarked
package org.clockface.analysis;

import org.jspecify.annotations.NullMarked;
