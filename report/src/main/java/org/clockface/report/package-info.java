/** The HTML report: one file that opens from disk with no network. */
@NullMarked
package org.clockface.report;

import org.jspecify.annotations.NullMarked;
