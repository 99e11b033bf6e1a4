/** The files of periodic event networks: PESPlib and LinTim. */
@NullMarked
package org.clockface.formats.events;

import org.jspecify.annotations.NullMarked;
