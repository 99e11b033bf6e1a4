package org.clockface.formats.internal.table;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running text as a formula, by an apostrophe that reading takes off again. */
public final class FormulaGuard {
    /** Text that looks escaped already is escaped again, or it would lose an apostrophe on the way back. */
    private static final Pattern RISKY = Pattern.compile("'*+(?:[\\t\\r\\n]|\\s*+[=+\\-@])");

    private FormulaGuard() {}

    public static String escape(String text) {
        return RISKY.matcher(text).lookingAt() ? "'" + text : text;
    }

    static String unescape(String cell) {
        return cell.startsWith("'") && RISKY.matcher(cell).lookingAt() ? cell.substring(1) : cell;
    }
}
