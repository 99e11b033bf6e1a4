package org.clockface.domain.stock;

import java.util.OptionalDouble;

/**
 * What turns the work at the wheels of one unit into energy from the supply. Any figure may be unknown.
 *
 * @param auxiliaryKw heating, lighting and cooling, whether the unit moves or stands
 * @param efficiency the share of the energy drawn for traction that reaches the wheels
 * @param regeneration the share of the brakes' work that goes back to the supply
 */
public record Consumption(OptionalDouble auxiliaryKw, OptionalDouble efficiency, OptionalDouble regeneration) {
    public static final Consumption UNKNOWN =
            new Consumption(OptionalDouble.empty(), OptionalDouble.empty(), OptionalDouble.empty());

    public static Consumption of(double auxiliaryKw, double efficiency, double regeneration) {
        return new Consumption(
                OptionalDouble.of(auxiliaryKw), OptionalDouble.of(efficiency), OptionalDouble.of(regeneration));
    }
}
