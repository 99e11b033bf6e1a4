package org.clockface.cli;

import java.util.Map;
import picocli.CommandLine;

/** Reads a rate of acceleration or braking, such as {@code 0.687} or {@code 0.687m/s2}. */
final class RateConverter implements CommandLine.ITypeConverter<Double> {
    private static final double LEAST = 0.01;
    private static final double MOST = 10;
    private static final UnitText RATE = new UnitText(
            Map.of("", 1.0, "m/s2", 1.0, "m/s^2", 1.0, "m/s\u00b2", 1.0),
            "is not a rate from 0.01 to 10 m/s2. Write it like 0.687.");

    @Override
    public Double convert(String text) {
        double rate = RATE.read(text);
        if (rate < LEAST || rate > MOST) {
            throw RATE.refusal(text);
        }
        return rate;
    }
}
