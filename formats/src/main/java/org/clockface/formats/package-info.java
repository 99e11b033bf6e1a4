/** Reads and writes scenarios, timetables and tables. */
@NullMarked
package org.clockface.formats;

import org.jspecify.annotations.NullMarked;
