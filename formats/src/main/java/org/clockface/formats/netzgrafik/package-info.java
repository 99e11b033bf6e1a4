/** Reads and writes the JSON of the Netzgrafik-Editor. */
@NullMarked
package org.clockface.formats.netzgrafik;

import org.jspecify.annotations.NullMarked;
