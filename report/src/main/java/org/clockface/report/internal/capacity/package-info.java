/** What the page shows of headway and capacity. Each record is written as JSON for the scripts to draw. */
@NullMarked
package org.clockface.report.internal.capacity;

import org.jspecify.annotations.NullMarked;
