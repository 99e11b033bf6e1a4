/** Headways, stepped braking and lost time in closed form, on the same signalling and physics as a scenario. */
@NullMarked
package org.clockface.domain.headway;

import org.jspecify.annotations.NullMarked;
