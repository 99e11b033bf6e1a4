/** JMH benchmarks of the inner loops. */
@NullMarked
package org.clockface.benchmarks.micro;

import org.jspecify.annotations.NullMarked;
