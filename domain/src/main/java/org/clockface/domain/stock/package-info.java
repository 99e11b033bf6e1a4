/** Rolling stock and its physics. */
@NullMarked
package org.clockface.domain.stock;

import org.jspecify.annotations.NullMarked;
