/** The search for periodic event networks, whose trains are trees of tightly linked events. */
@NullMarked
package org.clockface.solver.internal.events;

import org.jspecify.annotations.NullMarked;
