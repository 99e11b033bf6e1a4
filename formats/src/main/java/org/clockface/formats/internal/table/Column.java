package org.clockface.formats.internal.table;

import org.clockface.formats.internal.text.ValueType;

/** A column that a table may have, and what it holds. */
public record Column<T>(String name, ValueType<T> type, Need need) {
    /** How much of the column must be there. */
    public enum Need {
        EVERY_CELL,
        HEADING,
        NOTHING
    }

    public static <T> Column<T> required(String name, ValueType<T> type) {
        return new Column<>(name, type, Need.EVERY_CELL);
    }

    public static <T> Column<T> optional(String name, ValueType<T> type) {
        return new Column<>(name, type, Need.NOTHING);
    }
}
