/** Writes a timetable as a GTFS Schedule feed. */
@NullMarked
package org.clockface.formats.gtfs;

import org.jspecify.annotations.NullMarked;
