package org.clockface.domain.service;

import java.util.Optional;
import java.util.OptionalInt;

/**
 * A time or a track that the planner has fixed for one train, on its first call at a location. Times are compared
 * within the period.
 */
public record Pin(
        String train, String location, OptionalInt arrivalS, OptionalInt departureS, Optional<String> track) {}
