/** The keys of scenario.json, and their overrides. */
@NullMarked
package org.clockface.formats.internal.settings;

import org.jspecify.annotations.NullMarked;
