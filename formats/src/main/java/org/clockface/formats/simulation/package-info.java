/** Reads incidents as the command line gives them, and writes the results of a simulation. */
@NullMarked
package org.clockface.formats.simulation;

import org.jspecify.annotations.NullMarked;
