/** The results folder, and the baseline that it is held to. */
@NullMarked
package org.clockface.benchmarks.results;

import org.jspecify.annotations.NullMarked;
