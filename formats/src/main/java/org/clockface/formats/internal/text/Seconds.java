package org.clockface.formats.internal.text;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Whole seconds within bounds, written as {@code 150}, {@code 150s}, {@code 2m30s}, {@code 2:30} or {@code 0:02:30}. */
public record Seconds(int min, int max) implements ValueType<Integer> {
    private static final Pattern MINUTES = Pattern.compile("(\\d{1,5}):([0-5]\\d)");
    private static final Pattern UNITS = Pattern.compile(
            "(?:(\\d{1,9}) ?h ?)?(?:(\\d{1,9}) ?m(?:ins?)? ?)?(?:(\\d{1,9}) ?s(?:ecs?)?)?", Pattern.CASE_INSENSITIVE);

    @Override
    public Integer parse(String text, Notation notation) throws BadValueException {
        double seconds = read(text, notation);
        if (seconds != Math.rint(seconds)) {
            throw new BadValueException("is not a whole number of seconds. "
                    + (seconds > 0 && seconds < 1 ? "If a spreadsheet made it a fraction of a day, write" : "Write")
                    + " it like 150 or 2m30s.");
        }
        if (seconds < min || seconds > max) {
            throw new BadValueException("is out of range. Give from " + min + " to " + max + " seconds.");
        }
        return (int) seconds;
    }

    private static double read(String text, Notation notation) throws BadValueException {
        OptionalInt clock = ClockText.seconds(text);
        if (clock.isPresent()) {
            return clock.getAsInt();
        }
        Matcher minutes = MINUTES.matcher(text);
        if (minutes.matches()) {
            return part(minutes, 1) * 60 + part(minutes, 2);
        }
        Matcher units = UNITS.matcher(text);
        if (units.matches()) {
            return part(units, 1) * 3600 + part(units, 2) * 60 + part(units, 3);
        }
        return notation.read(text)
                .orElseThrow(() -> new BadValueException("is not a time. Write it like 150, 2m30s or 2:30."));
    }

    private static double part(Matcher matcher, int group) {
        return matcher.group(group) == null ? 0 : Double.parseDouble(matcher.group(group));
    }

    @Override
    public boolean isNumeric() {
        return true;
    }
}
