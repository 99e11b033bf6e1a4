/** Periodic event scheduling: the form in which research benchmarks state a timetable problem. */
@NullMarked
package org.clockface.domain.events;

import org.jspecify.annotations.NullMarked;
