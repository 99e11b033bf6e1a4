/** What the page shows of a junction. Each record is written as JSON for the scripts to draw. */
@NullMarked
package org.clockface.report.internal.junction;

import org.jspecify.annotations.NullMarked;
