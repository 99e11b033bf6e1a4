/** The explanation of a failed solve, with the checker as referee of its mends, and its files. */
@NullMarked
package org.clockface.formats.diagnosis;

import org.jspecify.annotations.NullMarked;
