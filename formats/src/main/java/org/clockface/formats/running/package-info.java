/** The studies of one train: its run over a route, and how that changes as a setting is swept. */
@NullMarked
package org.clockface.formats.running;

import org.jspecify.annotations.NullMarked;
