/** The knock-on delay to expect of a pattern, estimated without running it. */
@NullMarked
package org.clockface.constraints.risk;

import org.jspecify.annotations.NullMarked;
