package org.clockface.solver.internal.proof;

/** A time for which something is held. Each end lies a fixed number of seconds after a time that is known by number. */
record Span(int from, int fromS, int to, int toS) {}
