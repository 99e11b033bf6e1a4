/** What the report shows of a simulation. */
@NullMarked
package org.clockface.report.internal.simulation;

import org.jspecify.annotations.NullMarked;
