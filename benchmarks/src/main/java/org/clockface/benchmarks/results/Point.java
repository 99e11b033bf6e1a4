package org.clockface.benchmarks.results;

/** The moment at which a valid timetable became the best so far. */
public record Point(double timeS, double score) {}
