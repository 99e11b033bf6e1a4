package org.clockface.formats.internal.table;

import java.util.List;

/**
 * The rows of a file, sound or not.
 *
 * @param readable false if the file gave no rows because of an error, so that nothing follows from what it lacks
 */
public record Table(String file, List<Row> rows, boolean readable) {
    public Table {
        rows = List.copyOf(rows);
    }

    public static Table unreadable(String file) {
        return new Table(file, List.of(), false);
    }

    public List<Row> soundRows() {
        return rows.stream().filter(Row::isSound).toList();
    }

    public boolean isSound() {
        return readable && rows.stream().allMatch(Row::isSound);
    }
}
