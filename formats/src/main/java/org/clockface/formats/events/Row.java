package org.clockface.formats.events;

import java.util.ArrayList;
import java.util.List;
import org.clockface.formats.internal.text.Limits;
import org.clockface.formats.internal.text.Typing;

/** A line of a file, without its comment, quotation marks and empty last cells. */
record Row(int line, List<String> cells) {
    private static final String SEPARATORS = ";\t,|";

    /** The first separator that the text holds, or else a space. */
    static char separatorOf(String text) {
        String data = withoutComment(text).strip();
        for (int i = 0; i < SEPARATORS.length(); i++) {
            if (data.indexOf(SEPARATORS.charAt(i)) >= 0) {
                return SEPARATORS.charAt(i);
            }
        }
        return ' ';
    }

    static Row split(int line, String text, char separator) {
        String data = withoutComment(text);
        List<String> cells = new ArrayList<>();
        int start = 0;
        boolean quoted = false;
        for (int i = 0; i <= data.length() && cells.size() <= Limits.COLUMNS; i++) {
            if (i == data.length() || (!quoted && data.charAt(i) == separator)) {
                String cell = clean(data.substring(start, i));
                if (separator != ' ' || !cell.isEmpty()) {
                    cells.add(cell);
                }
                start = i + 1;
            } else if (data.charAt(i) == '"') {
                quoted = !quoted;
            }
        }
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        return new Row(line, cells);
    }

    private static String withoutComment(String text) {
        int comment = text.indexOf('#');
        return comment < 0 ? text : text.substring(0, comment);
    }

    /** Nearly every cell is ASCII, and is spared the slower cleaning. */
    private static String clean(String written) {
        String cell = written.replace("\"", "").trim();
        for (int i = 0; i < cell.length(); i++) {
            if (cell.charAt(i) > '~') {
                return Typing.clean(cell);
            }
        }
        return cell;
    }

    int width() {
        return cells.size();
    }

    /** Columns count from 1. */
    String cell(int column) {
        return column <= cells.size() ? cells.get(column - 1) : "";
    }

    /** Whether its first cell, or half of them, start with a digit, as a title and column names do not. */
    boolean holdsNumbers() {
        int numbers = 0;
        for (String cell : cells) {
            numbers += !cell.isEmpty() && Character.isDigit(cell.charAt(0)) ? 1 : 0;
        }
        return numbers > 0 && (2 * numbers >= cells.size() || Character.isDigit((cell(1) + " ").charAt(0)));
    }
}
