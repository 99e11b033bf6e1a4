/** How full a railway is, and how much more it could carry: compression, technical headways and saturation. */
@NullMarked
package org.clockface.analysis.capacity;

import org.jspecify.annotations.NullMarked;
