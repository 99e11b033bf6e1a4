/** The Timefold model that gives each train a slot and a route through a junction. */
@NullMarked
package org.clockface.constraints.junction;

import org.jspecify.annotations.NullMarked;
