/** Annealing by exact re-timing of chains of legs. */
@NullMarked
package org.clockface.solver.internal.search;

import org.jspecify.annotations.NullMarked;
