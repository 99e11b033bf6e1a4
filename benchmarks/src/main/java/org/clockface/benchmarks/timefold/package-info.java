/** Timefold's stock search on Clockface's own planning models. */
@NullMarked
package org.clockface.benchmarks.timefold;

import org.jspecify.annotations.NullMarked;
