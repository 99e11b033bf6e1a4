package org.clockface.formats.internal.table;

import java.util.List;

/**
 * One record of a CSV file, cleaned, without its trailing empty cells.
 *
 * @param number the line of the file on which it starts
 * @param width how many cells it was written with, empty ones included
 */
record Line(int number, List<String> cells, int width) {
    String cell(int index) {
        return index >= 0 && index < cells.size() ? cells.get(index) : "";
    }
}
