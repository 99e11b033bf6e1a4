/** Sets out headway calculations as studies, and writes braking steps into a copy of a scenario. */
@NullMarked
package org.clockface.formats.headway;

import org.jspecify.annotations.NullMarked;
