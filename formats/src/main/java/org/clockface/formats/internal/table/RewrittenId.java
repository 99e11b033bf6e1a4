package org.clockface.formats.internal.table;

import java.util.Collection;
import java.util.Optional;
import java.util.regex.Pattern;
import org.clockface.formats.internal.text.Spelling;

/** Recognises an id that a spreadsheet took for a number or a date, such as the headcode 1E23 or the track 1-2. */
final class RewrittenId {
    private static final Pattern NUMBER = Pattern.compile("\\d{1,20}([.,]\\d{1,20})?([eE][+-]?\\d{1,2})?");
    private static final Pattern DATE = Pattern.compile(
            "\\d{1,4}([-/.])\\d{1,2}\\1\\d{1,4}|\\d\\d[- .]{1,2}\\p{Lu}\\p{Ll}{2}|\\p{Lu}\\p{Ll}{2}[- ]\\d\\d");
    private static final Pattern TAKEN_FOR_DATE = Pattern.compile("\\d{1,2}[-/.]\\d{1,2}");
    private static final String MEND = "Put the id back in each table, and give its column the format Text.";

    private RewrittenId() {}

    /** Sentences that name the cause, if it is this one. Either of the two tables may be the one that was changed. */
    static Optional<String> explain(String unknown, Collection<String> known) {
        if (NUMBER.matcher(unknown).matches()) {
            Optional<String> same = known.stream()
                    .filter(id -> NUMBER.matcher(id).matches() && value(id) == value(unknown))
                    .findFirst()
                    .map(id -> "It is the same number as " + Spelling.quote(id)
                            + ", so a spreadsheet may have rewritten one. " + MEND);
            if (same.isPresent()) {
                return same;
            }
        }
        boolean dated = DATE.matcher(unknown).matches()
                ? known.stream().anyMatch(TAKEN_FOR_DATE.asMatchPredicate())
                : TAKEN_FOR_DATE.matcher(unknown).matches() && known.stream().anyMatch(DATE.asMatchPredicate());
        return dated
                ? Optional.of("A spreadsheet may have made a date of an id such as 1-2. " + MEND)
                : Optional.empty();
    }

    private static double value(String number) {
        return Double.parseDouble(number.replace(',', '.'));
    }
}
