/** The track graph and the routes through it. */
@NullMarked
package org.clockface.domain.network;

import org.jspecify.annotations.NullMarked;
