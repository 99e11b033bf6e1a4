/** Turns the tables of a scenario into the domain's records, checking each. */
@NullMarked
package org.clockface.formats.internal.scenario;

import org.jspecify.annotations.NullMarked;
