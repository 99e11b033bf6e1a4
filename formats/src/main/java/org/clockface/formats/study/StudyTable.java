package org.clockface.formats.study;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.clockface.formats.TableWriter;

/**
 * A titled table of a study.
 *
 * @param key its name in JSON, and that of its file
 * @param filesOnly whether it is too long to read, and so goes only to CSV and JSON
 */
public record StudyTable(
        String key, String title, List<Field> fields, List<List<Value>> rows, List<String> notes, boolean filesOnly) {
    private static final int LEAST_FILE_DECIMALS = 3;

    public StudyTable {
        fields = List.copyOf(fields);
        rows = rows.stream().map(List::copyOf).toList();
        notes = List.copyOf(notes);
        for (List<Value> row : rows) {
            if (row.size() != fields.size()) {
                throw new IllegalArgumentException(
                        "A row of " + row.size() + " cells in a table of " + fields.size() + " columns");
            }
        }
    }

    public static Builder of(String key, String title, Field... fields) {
        return of(key, title, List.of(fields));
    }

    public static Builder of(String key, String title, List<Field> fields) {
        return new Builder(key, title, fields);
    }

    public String toCsv() {
        TableWriter csv = new TableWriter(fields.stream().map(Field::column).toList());
        for (List<Value> row : rows) {
            for (int i = 0; i < row.size(); i++) {
                Field field = fields.get(i);
                if (row.get(i) instanceof Value.Amount amount) {
                    csv.number(amount.number(), Math.max(LEAST_FILE_DECIMALS, field.decimals()));
                } else if (row.get(i) instanceof Value.Amounts amounts) {
                    csv.text(amounts.numbers().stream()
                            .map(number -> StudyJson.tidy(number).toPlainString())
                            .collect(Collectors.joining(" ")));
                } else {
                    csv.text(field.show(row.get(i)));
                }
            }
            csv.endRow();
        }
        return csv.toCsv();
    }

    /** Give a row's cells in order, then end it. */
    public static final class Builder {
        private final String key;
        private final String title;
        private final List<Field> fields;
        private final List<List<Value>> rows = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private List<Value> cells = new ArrayList<>();
        private boolean filesOnly;

        private Builder(String key, String title, List<Field> fields) {
            this.key = key;
            this.title = title;
            this.fields = fields;
        }

        public Builder text(String text) {
            return cell(Value.of(text));
        }

        public Builder number(double number) {
            return cell(Value.of(number));
        }

        public Builder blank() {
            return cell(Value.BLANK);
        }

        public Builder cell(Value value) {
            cells.add(value);
            return this;
        }

        public Builder endRow() {
            rows.add(cells);
            cells = new ArrayList<>();
            return this;
        }

        /** A sentence to stand below the table. */
        public Builder note(String note) {
            notes.add(note);
            return this;
        }

        public Builder filesOnly() {
            filesOnly = true;
            return this;
        }

        public StudyTable build() {
            if (!cells.isEmpty()) {
                throw new IllegalStateException("The last row was not ended");
            }
            return new StudyTable(key, title, fields, rows, notes, filesOnly);
        }
    }
}
