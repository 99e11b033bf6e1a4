/** One train alone on the railway: its times, energy, margin and fleet. */
@NullMarked
package org.clockface.analysis.running;

import org.jspecify.annotations.NullMarked;
