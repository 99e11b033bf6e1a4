/** The fixed facts of a planning problem: legs, their options, and the links between them. */
@NullMarked
package org.clockface.constraints.model;

import org.jspecify.annotations.NullMarked;
