package org.clockface.cli;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import picocli.CommandLine;

/**
 * Reads a number, from 0 up, that may be followed by a unit.
 *
 * @param factors what one of each unit is worth; the empty name is the unit that is meant when none is written
 * @param advice what to say of other text, worded to follow it
 */
record UnitText(Map<String, Double> factors, String advice) {
    private static final Pattern FORM = Pattern.compile("(\\d{1,9}(?:\\.\\d{0,12})?|\\.\\d{1,12})\\s*(\\D.*|)");

    double read(String text) {
        Matcher parts = FORM.matcher(text.strip().toLowerCase(Locale.ROOT));
        Double factor = parts.matches() ? factors.get(parts.group(2)) : null;
        if (factor == null) {
            throw refusal(text);
        }
        return Double.parseDouble(parts.group(1)) * factor;
    }

    CommandLine.TypeConversionException refusal(String text) {
        return new CommandLine.TypeConversionException("'" + TextTable.printable(text) + "' " + advice);
    }
}
