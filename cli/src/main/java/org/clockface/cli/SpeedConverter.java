package org.clockface.cli;

import java.util.Map;
import org.clockface.domain.units.Speed;
import picocli.CommandLine;

/** Reads a speed such as {@code 360}, {@code 360km/h}, {@code 225mph} or {@code 100m/s}. A bare number is km/h. */
final class SpeedConverter implements CommandLine.ITypeConverter<Speed> {
    private static final double KM_PER_MILE = 1.609344;
    private static final int MOST_KMH = 1000;
    private static final UnitText KMH = new UnitText(
            Map.of("", 1.0, "km/h", 1.0, "kmh", 1.0, "kph", 1.0, "mph", KM_PER_MILE, "m/s", new Speed(1).kmh()),
            "is not a speed from 1 to " + MOST_KMH + " km/h. Write it like 360, 360km/h or 225mph.");

    @Override
    public Speed convert(String text) {
        double kmh = KMH.read(text);
        if (kmh < 1 || kmh > MOST_KMH) {
            throw KMH.refusal(text);
        }
        return Speed.ofKmh(kmh);
    }
}
