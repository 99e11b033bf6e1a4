/** Writes the results of a capacity study. */
@NullMarked
package org.clockface.formats.capacity;

import org.jspecify.annotations.NullMarked;
