/** The one layer that reads every CSV table, however it was saved. */
@NullMarked
package org.clockface.formats.internal.table;

import org.jspecify.annotations.NullMarked;
