/** The result of an engineering study, as figures, tables and curves, and the files that hold it. */
@NullMarked
package org.clockface.formats.study;

import org.jspecify.annotations.NullMarked;
