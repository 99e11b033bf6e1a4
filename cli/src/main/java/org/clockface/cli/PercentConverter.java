package org.clockface.cli;

import java.util.Map;
import picocli.CommandLine;

/** Reads a percentage from -100 to 100, such as {@code 2}, {@code 2%} or {@code -0.9}. */
final class PercentConverter implements CommandLine.ITypeConverter<Double> {
    private static final UnitText PERCENT =
            new UnitText(Map.of("", 1.0, "%", 1.0), "is not a percentage up to 100. Write it like 2 or 0.9%.");

    @Override
    public Double convert(String text) {
        String signed = text.strip();
        double size = PERCENT.read(signed.replaceFirst("^[-+]", ""));
        if (size > 100) {
            throw PERCENT.refusal(text);
        }
        return signed.startsWith("-") ? -size : size;
    }
}
