/** Seeded railways and event networks of any size. */
@NullMarked
package org.clockface.benchmarks.generate;

import org.jspecify.annotations.NullMarked;
