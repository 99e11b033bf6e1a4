/** Puts the text, data, scripts and styles together as one page. */
@NullMarked
package org.clockface.report.internal.page;

import org.jspecify.annotations.NullMarked;
