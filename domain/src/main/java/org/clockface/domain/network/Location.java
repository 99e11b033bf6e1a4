package org.clockface.domain.network;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * A station or other timing point. Its tracks name it.
 *
 * @param reoccupationS the least time from a departure to the next arrival at the same platform
 * @param turnround present where trains that end here form the trains that start here; elsewhere they leave the model
 */
public record Location(
        String id, String name, Optional<Coordinates> coordinates, int reoccupationS, Optional<Turnround> turnround) {

    /** Degrees north and east. */
    public record Coordinates(double latitude, double longitude) {}

    /** Limits on the time from an arrival to the departure that it forms. */
    public record Turnround(int minS, OptionalInt maxS) {}
}
