package org.clockface.formats.internal.table;

import java.util.List;

/**
 * One record of a CSV file, cleaned, without its trailing empty cells.
 *
 * @param number the line of the file on which it starts
 */
record Line(int number, List<String> cells) {
    String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }
}
