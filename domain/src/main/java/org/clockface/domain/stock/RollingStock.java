package org.clockface.domain.stock;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

/**
 * One type of unit.
 *
 * @param clearances the gauges, power supplies and other requirements of track that it meets
 * @param traction absent for stock that runs on timed track alone
 */
public record RollingStock(
        String id,
        String name,
        double lengthM,
        Set<String> clearances,
        Optional<Traction> traction,
        Consumption consumption,
        OptionalInt seats) {
    public RollingStock {
        clearances = Set.copyOf(clearances);
    }

    /** Stock whose consumption and seats are unknown. */
    public RollingStock(String id, String name, double lengthM, Set<String> clearances, Optional<Traction> traction) {
        this(id, name, lengthM, clearances, traction, Consumption.UNKNOWN, OptionalInt.empty());
    }
}
