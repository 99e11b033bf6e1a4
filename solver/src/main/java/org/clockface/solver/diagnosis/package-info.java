/** Why a scenario has no timetable, and what would mend it. */
@NullMarked
package org.clockface.solver.diagnosis;

import org.jspecify.annotations.NullMarked;
