package org.clockface.formats.internal.settings;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clockface.formats.internal.text.BadValueException;
import org.clockface.formats.internal.text.Limits;
import org.clockface.formats.internal.text.Notation;
import org.clockface.formats.internal.text.Seconds;

/** Recovery gaps as a planner writes them: count x seconds. */
public record Gaps(int count, int lengthS) {
    private static final Pattern WRITTEN = Pattern.compile("(\\d{1,6}) ?[xX\u00D7*] ?(\\S.*)");

    static Gaps parse(String text, Notation notation) throws BadValueException {
        Matcher written = WRITTEN.matcher(text);
        if (!written.matches()) {
            throw new BadValueException("is not a number of gaps and their length. Write it like 2x360, or none.");
        }
        return new Gaps(
                Integer.parseInt(written.group(1)), new Seconds(0, Limits.DAY_S).parse(written.group(2), notation));
    }
}
