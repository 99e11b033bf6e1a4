/** Where trains are delayed for reasons of their own, how often and by how much. */
@NullMarked
package org.clockface.domain.delay;

import org.jspecify.annotations.NullMarked;
