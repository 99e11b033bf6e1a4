/** Helpers that every part of the report shares. */
@NullMarked
package org.clockface.report.internal;

import org.jspecify.annotations.NullMarked;
