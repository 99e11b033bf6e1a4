package org.clockface.formats.internal.table;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.clockface.formats.internal.text.BadValueException;
import org.clockface.formats.internal.text.Limits;
import org.clockface.formats.internal.text.Notation;
import org.clockface.formats.internal.text.Place;
import org.clockface.formats.internal.text.Problems;
import org.clockface.formats.internal.text.Spelling;

/** A row of a table. It remembers whether an error was found in it, so that nothing is built on it. */
public final class Row {
    private final Header header;
    private final Line line;
    private final Notation notation;
    private final Problems problems;
    private boolean sound = true;

    Row(Header header, Line line, Notation notation, Problems problems) {
        this.header = header;
        this.line = line;
        this.notation = notation;
        this.problems = problems;
    }

    /** Reports every cell that is missing or cannot be read. */
    void check(List<Column<?>> columns) {
        int width = header.line().cells().size();
        if (line.cells().size() > width) {
            sound = false;
            problems.error(
                    header.place(line, line.cells().size() - 1),
                    "the row has " + line.cells().size() + " cells, but the header has " + width
                            + ". Put quotation marks round any cell that holds a separator, such as a decimal comma.");
            return;
        }
        columns.forEach(this::checkCell);
    }

    private void checkCell(Column<?> column) {
        String text = text(column);
        if (text.isEmpty()) {
            if (column.need() == Column.Need.EVERY_CELL) {
                error(column, column.name() + " is empty. Fill it in, or remove the row.");
            }
        } else if (text.length() > Limits.CELL_CHARACTERS) {
            reject(column, "is longer than the limit of " + Limits.CELL_CHARACTERS + " characters. Shorten it.");
        } else {
            try {
                column.type().parse(text, notation);
                column.type().doubt(text).ifPresent(doubt -> warn(column, about(column, doubt)));
            } catch (BadValueException e) {
                error(column, e.about(column.name(), text));
            }
        }
    }

    public boolean isSound() {
        return sound;
    }

    public int lineNumber() {
        return line.number();
    }

    /** The cell as written; empty if it is blank or the file lacks the column. */
    public String text(Column<?> column) {
        return line.cell(header.indexOf(column));
    }

    public boolean has(Column<?> column) {
        return !text(column).isEmpty();
    }

    /** Empty if the cell is blank, or if it cannot be read, which was reported when the table was read. */
    public <T> Optional<T> find(Column<T> column) {
        try {
            return has(column) ? Optional.of(column.type().parse(text(column), notation)) : Optional.empty();
        } catch (BadValueException e) {
            return Optional.empty();
        }
    }

    public OptionalInt findInt(Column<Integer> column) {
        return find(column).map(OptionalInt::of).orElseGet(OptionalInt::empty);
    }

    /** A cell that a sound row is known to have. */
    public <T> T get(Column<T> column) {
        return find(column).orElseThrow();
    }

    /** Reports a cell that is blank although the rest of the row calls for it. */
    public void require(Column<?> column, String reason) {
        if (header.isMisspelt(column)) {
            sound = false;
            header.reportMissing(column, problems);
        } else if (!has(column)) {
            error(column, column.name() + " is not given, but " + reason + ". Fill it in.");
        }
    }

    /** Reports a cell's value. The fault follows the column's name and the value in a sentence. */
    public void reject(Column<?> column, String fault) {
        error(column, about(column, fault));
    }

    public void error(Column<?> column, String message) {
        sound = false;
        problems.error(place(column), message);
    }

    public void warn(Column<?> column, String message) {
        problems.warn(place(column), message);
    }

    public Place place(Column<?> column) {
        return header.place(line, header.indexOf(column));
    }

    private String about(Column<?> column, String fault) {
        return column.name() + " " + Spelling.quote(text(column)) + " " + fault;
    }
}
