/** Time on a repeating period, and speed. */
@NullMarked
package org.clockface.domain.units;

import org.jspecify.annotations.NullMarked;
