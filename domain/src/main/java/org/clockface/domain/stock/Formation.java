package org.clockface.domain.stock;

import java.util.OptionalInt;

/** Units of one type coupled into a train. An arrival can only form a departure of an equal formation. */
public record Formation(RollingStock stock, int units) {
    public double lengthM() {
        return stock.lengthM() * units;
    }

    public OptionalInt seats() {
        return stock.seats().stream().map(seats -> seats * units).findFirst();
    }

    @Override
    public String toString() {
        return units + " x " + stock.id();
    }
}
