/** The exact method for slots. It knows movements and routes only by number. */
@NullMarked
package org.clockface.solver.junction.internal;

import org.jspecify.annotations.NullMarked;
