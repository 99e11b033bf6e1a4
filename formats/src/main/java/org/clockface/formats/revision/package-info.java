/** Work from an existing timetable: revising it, and adding a train to it. */
@NullMarked
package org.clockface.formats.revision;

import org.jspecify.annotations.NullMarked;
