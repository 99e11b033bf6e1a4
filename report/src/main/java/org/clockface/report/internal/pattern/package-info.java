/** What the page shows of a timetable. Each record is written as JSON for the scripts to draw. */
@NullMarked
package org.clockface.report.internal.pattern;

import org.jspecify.annotations.NullMarked;
