package org.clockface.domain.service;

import java.util.List;

/**
 * A service that divides into two portions at its destination, or is joined from two at its origin. The nth trains of
 * the three services belong together and share a platform.
 *
 * @param front the portion that leaves first after dividing, or arrives first for joining
 * @param minS the least time for which the whole train stands coupled
 * @param maxS the longest that either portion stands
 * @param separationS the least time between the portions' departures, or their arrivals
 */
public record Coupling(Kind kind, String whole, String front, String rear, int minS, int maxS, int separationS) {

    /** Whether one train becomes two, or two become one. */
    public enum Kind {
        DIVIDE,
        JOIN
    }

    /** The services that end where the coupling takes place. */
    public List<String> arriving() {
        return kind == Kind.DIVIDE ? List.of(whole) : List.of(front, rear);
    }

    /** The services that start there. */
    public List<String> departing() {
        return kind == Kind.DIVIDE ? List.of(front, rear) : List.of(whole);
    }
}
