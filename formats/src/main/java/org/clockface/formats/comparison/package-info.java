/**
 * Solves variants of a scenario with equal effort, and writes them side by side. It stands here because it needs both the
 * solver and the checker. Start at {@link org.clockface.formats.comparison.Comparer}.
 */
@NullMarked
package org.clockface.formats.comparison;

import org.jspecify.annotations.NullMarked;
