/** What the page shows of a comparison. Each record is written as JSON for the scripts to draw. */
@NullMarked
package org.clockface.report.internal.comparison;

import org.jspecify.annotations.NullMarked;
