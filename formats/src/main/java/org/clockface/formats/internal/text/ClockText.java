package org.clockface.formats.internal.text;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads {@code h:mm:ss}, also as spreadsheets rewrite it, with AM and PM in English or German. */
final class ClockText {
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d{1,4}):([0-5]\\d):([0-5]\\d)(?:[.,]0+)?(?: ?([ap]|vor|nach)\\.? ?m\\.?)?", Pattern.CASE_INSENSITIVE);

    private ClockText() {}

    static OptionalInt seconds(String text) {
        Matcher clock = CLOCK.matcher(text);
        if (!clock.matches()) {
            return OptionalInt.empty();
        }
        int hours = Integer.parseInt(clock.group(1));
        if (clock.group(4) != null) {
            if (hours > 12) {
                return OptionalInt.empty();
            }
            hours = hours % 12 + (clock.group(4).matches("(?i)p|nach") ? 12 : 0);
        }
        return OptionalInt.of(hours * 3600 + Integer.parseInt(clock.group(2)) * 60 + Integer.parseInt(clock.group(3)));
    }
}
