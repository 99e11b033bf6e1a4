/** The changes to a scenario that may mend it, and the search among them. */
@NullMarked
package org.clockface.solver.internal.mend;

import org.jspecify.annotations.NullMarked;
