package org.clockface.formats.internal.text;

import java.util.Optional;
import java.util.regex.Pattern;
import org.clockface.domain.units.Clock;
import org.clockface.domain.units.Period;

/**
 * Seconds in a table. A spreadsheet takes {@code 2:30} for hours and minutes and may save it as {@code 02:30:00}, sixty
 * times what was meant, so a time of that shape is refused if it is improbably long, and otherwise queried.
 *
 * @param improbableS the length from which such a time is refused
 */
public record CellSeconds(Seconds range, int improbableS) implements ValueType<Integer> {
    public static final CellSeconds DURATION = atLeast(0);

    private static final Pattern AS_TYPED = Pattern.compile("\\d:\\d\\d:\\d\\d");

    public static CellSeconds atLeast(int minS) {
        return new CellSeconds(new Seconds(minS, Limits.DAY_S), 3600);
    }

    /** A moment in a period, which may well be hours into a long one. */
    public static CellSeconds momentIn(Period period) {
        return new CellSeconds(new Seconds(0, Limits.TIMETABLE_S), period.seconds());
    }

    @Override
    public Integer parse(String text, Notation notation) throws BadValueException {
        int seconds = wholeMinutesS(text);
        if (seconds >= improbableS) {
            throw new BadValueException("is ambiguous: " + advice(seconds));
        }
        return range.parse(text, notation);
    }

    @Override
    public Optional<String> doubt(String text) {
        int seconds = wholeMinutesS(text);
        return seconds == 0 || AS_TYPED.matcher(text).matches()
                ? Optional.empty()
                : Optional.of("was read as " + seconds / 60 + " minutes, but " + advice(seconds));
    }

    /** The seconds of {@code h:mm:00}, or 0 for any other text. */
    private static int wholeMinutesS(String text) {
        int seconds = ClockText.seconds(text).orElse(0);
        return seconds % 60 == 0 ? seconds : 0;
    }

    private static String advice(int seconds) {
        int minutes = seconds / 60;
        return "a spreadsheet may have made it from " + Clock.minutes(minutes) + ". Write " + minutes + "s or "
                + minutes + "m, which it leaves alone.";
    }

    @Override
    public boolean isNumeric() {
        return true;
    }
}
