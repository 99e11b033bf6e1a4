package org.clockface.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.stream.IntStream;
import org.clockface.formats.study.Field;
import org.clockface.formats.study.Figure;
import org.clockface.formats.study.Study;
import org.clockface.formats.study.StudyTable;

/** Prints a study for the terminal: its tables, and last its answers. */
final class StudyPrinter {
    private StudyPrinter() {}

    static void print(PrintWriter out, Study study) {
        out.println(TextTable.printable(study.title()));
        study.tables().stream().filter(table -> !table.filesOnly()).forEach(table -> print(out, table));
        if (!study.figures().isEmpty()) {
            out.println();
        }
        for (Figure figure : study.figures()) {
            out.println(TextTable.printable(figure.field().label() + ": " + figure.show()));
        }
        if (!study.notes().isEmpty()) {
            out.println();
        }
        study.notes().forEach(note -> out.println(TextTable.printable(note)));
    }

    private static void print(PrintWriter out, StudyTable table) {
        List<Field> fields = table.fields();
        TextTable text = new TextTable(fields.stream()
                .map(field -> (field.kind() == Field.Kind.TEXT ? "" : ">") + field.heading())
                .toList());
        table.rows()
                .forEach(row -> text.row(IntStream.range(0, row.size())
                        .mapToObj(i -> fields.get(i).show(row.get(i)))
                        .toList()));
        out.println();
        out.println(TextTable.printable(table.title()));
        text.print(out);
        table.notes().forEach(note -> out.println("  " + TextTable.printable(note)));
    }
}
