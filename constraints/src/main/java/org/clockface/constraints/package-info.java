/** The Timefold solution, its entities and its constraints. */
@NullMarked
package org.clockface.constraints;

import org.jspecify.annotations.NullMarked;
