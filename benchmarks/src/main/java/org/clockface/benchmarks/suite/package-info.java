/** What to run: suite files, and the instances that they stand for. */
@NullMarked
package org.clockface.benchmarks.suite;

import org.jspecify.annotations.NullMarked;
