/** The names of the rules that a timetable is held to. */
@NullMarked
package org.clockface.domain.rules;

import org.jspecify.annotations.NullMarked;
