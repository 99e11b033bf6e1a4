package org.clockface.formats.study;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import java.util.stream.Collectors;
import org.clockface.domain.units.Clock;

/**
 * What a figure, a column or an axis holds.
 *
 * @param key its name in JSON, with the unit at the end, such as {@code headwayS}
 * @param unit empty for a count or for text
 * @param decimals how many a reader sees; files keep more
 */
public record Field(String key, String label, Kind kind, String unit, int decimals) {
    /** How values are shown. */
    public enum Kind {
        TEXT,
        NUMBER,
        /** Seconds, which a reader sees as {@code m:ss}. */
        DURATION
    }

    public static Field text(String key, String label) {
        return new Field(key, label, Kind.TEXT, "", 0);
    }

    public static Field number(String key, String label, String unit, int decimals) {
        return new Field(key, label, Kind.NUMBER, unit, decimals);
    }

    public static Field count(String key, String label) {
        return number(key, label, "", 0);
    }

    public static Field duration(String key, String label) {
        return new Field(key, label, Kind.DURATION, "min", 0);
    }

    public Figure of(double number) {
        return new Figure(this, Value.of(number));
    }

    public Figure of(String text) {
        return new Figure(this, Value.of(text));
    }

    /** Its name in CSV, such as {@code headway_s}. */
    public String column() {
        return key.replaceAll("(?<=.)(\\p{Upper})", "_$1").toLowerCase(Locale.ROOT);
    }

    /** Its label with the unit, for the head of a column. */
    public String heading() {
        return unit.isEmpty() ? label : label + ", " + unit;
    }

    /** A value as a reader sees it, without the unit. */
    public String show(Value value) {
        if (value instanceof Value.Amount amount) {
            return show(amount.number());
        }
        if (value instanceof Value.Amounts amounts) {
            return amounts.numbers().stream().map(this::show).collect(Collectors.joining(", "));
        }
        return ((Value.Text) value).text();
    }

    public String show(double number) {
        if (kind == Kind.DURATION) {
            return Clock.minutes((int) Math.round(number));
        }
        DecimalFormat format = new DecimalFormat("#,##0", DecimalFormatSymbols.getInstance(Locale.ROOT));
        format.setMinimumFractionDigits(decimals);
        // Rounding first leaves no sign on a zero.
        return format.format(BigDecimal.valueOf(number).setScale(decimals, RoundingMode.HALF_UP));
    }
}
