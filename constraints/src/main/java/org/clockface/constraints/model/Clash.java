package org.clockface.constraints.model;

/**
 * Two legs whose claims overlap.
 *
 * @param offsetS how long after the first leg the clashing run of the other starts
 * @param shortS the least shift that would part them
 */
public record Clash(Placement one, Placement other, int offsetS, int shortS) {}
