/** A railway, the trains wanted on it and the settings: the whole question. */
@NullMarked
package org.clockface.domain.scenario;

import org.jspecify.annotations.NullMarked;
