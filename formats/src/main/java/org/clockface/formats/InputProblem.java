package org.clockface.formats;

import java.io.Serializable;

/**
 * One thing wrong with the input, and where.
 *
 * @param file the file as the user knows it, or the option that gave the value
 * @param line counted from 1; 0 where the problem concerns the whole file
 * @param column the spreadsheet column of a table or the character of JSON, from 1; 0 for the whole line
 * @param message what is wrong, then how to mend it
 */
public record InputProblem(String file, int line, int column, String message) implements Serializable {
    @Override
    public String toString() {
        return file + (line > 0 ? ":" + line : "") + (line > 0 && column > 0 ? ":" + column : "") + ": " + message;
    }
}
