/** The Timefold model of a periodic event network. */
@NullMarked
package org.clockface.constraints.events;

import org.jspecify.annotations.NullMarked;
