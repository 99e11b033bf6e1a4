package org.clockface.cli;

import picocli.CommandLine;

/** Reads seconds, from 0 up, written like {@code 150}, {@code 12.5s}, {@code 2m30s} or {@code 2:30}. */
final class SecondsConverter implements CommandLine.ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
        return DurationConverter.milliseconds(text)
                        .orElseThrow(() -> new CommandLine.TypeConversionException("'" + TextTable.printable(text)
                                + "' is not a time. Write it like 150, 12.5s, 2m30s or 2:30."))
                / 1000;
    }
}
