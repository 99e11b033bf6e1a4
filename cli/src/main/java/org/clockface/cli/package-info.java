/** The command line. It holds no railway logic. */
@NullMarked
package org.clockface.cli;

import org.jspecify.annotations.NullMarked;
