/** Checks timetables of periodic event networks, with no help from the search. */
@NullMarked
package org.clockface.analysis.events;

import org.jspecify.annotations.NullMarked;
