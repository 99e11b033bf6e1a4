/** Text files, the values written in them, and what is wrong with them. */
@NullMarked
package org.clockface.formats.internal.text;

import org.jspecify.annotations.NullMarked;
