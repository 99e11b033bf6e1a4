/** Runs each solver on an instance, and has the checker judge what it found. */
@NullMarked
package org.clockface.benchmarks.contest;

import org.jspecify.annotations.NullMarked;
