/** Models for OR-Tools CP-SAT, with the rules and objective that Clockface has. */
@NullMarked
package org.clockface.benchmarks.cpsat;

import org.jspecify.annotations.NullMarked;
