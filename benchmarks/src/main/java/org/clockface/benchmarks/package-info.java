/** The command that runs a suite. */
@NullMarked
package org.clockface.benchmarks;

import org.jspecify.annotations.NullMarked;
