/** Running times from physics, and blocking times by the reach rule. */
@NullMarked
package org.clockface.domain.running;

import org.jspecify.annotations.NullMarked;
