/** Rules on the times of a few events, such as intervals, windows and corridors. */
@NullMarked
package org.clockface.constraints.condition;

import org.jspecify.annotations.NullMarked;
