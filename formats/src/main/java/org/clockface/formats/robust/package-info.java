/** Trades journey time for punctuality, by solving and simulating. */
@NullMarked
package org.clockface.formats.robust;

import org.jspecify.annotations.NullMarked;
