/** Decides clauses over differences of times. It knows nothing of railways. */
@NullMarked
package org.clockface.solver.internal.logic;

import org.jspecify.annotations.NullMarked;
