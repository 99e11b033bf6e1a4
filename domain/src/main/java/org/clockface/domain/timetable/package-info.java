/** Timetables as they are saved and edited. */
@NullMarked
package org.clockface.domain.timetable;

import org.jspecify.annotations.NullMarked;
