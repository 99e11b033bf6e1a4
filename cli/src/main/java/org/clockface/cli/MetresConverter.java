package org.clockface.cli;

import java.util.Map;
import picocli.CommandLine;

/** Reads a length, from 0 up, such as {@code 1600}, {@code 1600m} or {@code 1.6km}. A bare number is metres. */
final class MetresConverter implements CommandLine.ITypeConverter<Double> {
    private static final int MOST_KM = 2000;
    private static final UnitText METRES = new UnitText(
            Map.of("", 1.0, "m", 1.0, "km", 1000.0),
            "is not a length from 0 to " + MOST_KM + " km. Write it like 1600, 1600m or 1.6km.");

    @Override
    public Double convert(String text) {
        double metres = METRES.read(text);
        if (metres > MOST_KM * 1000) {
            throw METRES.refusal(text);
        }
        return metres;
    }
}
