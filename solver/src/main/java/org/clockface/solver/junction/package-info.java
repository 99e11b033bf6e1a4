/**
 * Counts the slots that a junction needs. {@link org.clockface.solver.junction.JunctionLayout} derives the movements of a
 * scenario, and {@link org.clockface.solver.junction.JunctionStudy} answers every question about them.
 */
@NullMarked
package org.clockface.solver.junction;

import org.jspecify.annotations.NullMarked;
