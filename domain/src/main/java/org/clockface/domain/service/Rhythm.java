package org.clockface.domain.service;

import java.util.Optional;

/**
 * How strictly a service keeps to the clock face.
 *
 * @param regular whether its trains are evenly spaced to the second at every call, arriving and leaving
 * @param mirror the service that runs the other way in symmetry with it: each arrival of one and the matching departure
 *     of the other add up to a whole number of intervals. Both are regular.
 * @param stepS its trains leave their stops at multiples of this
 */
public record Rhythm(boolean regular, Optional<String> mirror, int stepS) {
    public static final Rhythm FREE = new Rhythm(false, Optional.empty(), 1);

    /** What still holds when the service has another number of trains. */
    public Rhythm loosened() {
        return new Rhythm(false, Optional.empty(), stepS);
    }
}
