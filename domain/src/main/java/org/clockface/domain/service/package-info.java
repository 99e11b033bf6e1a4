/** The trains that a planner wants, and the conditions on them. */
@NullMarked
package org.clockface.domain.service;

import org.jspecify.annotations.NullMarked;
