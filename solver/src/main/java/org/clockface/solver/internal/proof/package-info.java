/** Proofs that a scenario has no timetable, by counting and by complete search. */
@NullMarked
package org.clockface.solver.internal.proof;

import org.jspecify.annotations.NullMarked;
