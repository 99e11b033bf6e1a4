package org.clockface.report.internal.study;

import com.fasterxml.jackson.annotation.JsonFormat;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.stream.IntStream;
import org.clockface.formats.study.Field;
import org.clockface.formats.study.Study;
import org.clockface.formats.study.StudyChart;
import org.clockface.formats.study.StudyTable;

/** A study as its page shows it. Cells are worded here, so that they read as they do in the terminal. */
public record StudyView(List<Tile> tiles, List<String> notes, List<Chart> charts, List<Table> tables) {
    /** Finer than any screen, and short in the page. */
    private static final MathContext DIGITS = new MathContext(7);

    record Tile(String label, String value, String unit) {}

    record Column(String title, boolean numeric) {}

    record Table(String title, List<Column> columns, List<List<String>> rows, List<String> notes) {}

    record Chart(String title, Field x, Field y, List<Series> series, List<StudyChart.Mark> marks, String note) {}

    record Series(String name, StudyChart.Style style, List<Point> points) {}

    @JsonFormat(shape = JsonFormat.Shape.ARRAY)
    record Point(double x, double y) {}

    public static StudyView of(Study study) {
        return new StudyView(
                study.figures().stream()
                        .map(figure -> new Tile(
                                figure.field().label(),
                                figure.field().show(figure.value()),
                                figure.field().unit()))
                        .toList(),
                study.notes(),
                study.charts().stream()
                        .map(StudyView::chart)
                        .filter(chart -> !chart.series().isEmpty())
                        .toList(),
                study.tables().stream()
                        .filter(table -> !table.filesOnly())
                        .map(StudyView::table)
                        .toList());
    }

    private static Chart chart(StudyChart chart) {
        List<Series> series = chart.series().stream()
                .filter(each -> !each.points().isEmpty())
                .map(each -> new Series(
                        each.name(),
                        each.style(),
                        each.points().stream()
                                .map(point -> new Point(shortened(point.x()), shortened(point.y())))
                                .toList()))
                .toList();
        return new Chart(chart.title(), chart.x(), chart.y(), series, chart.marks(), chart.note());
    }

    private static double shortened(double number) {
        return BigDecimal.valueOf(number).round(DIGITS).doubleValue();
    }

    private static Table table(StudyTable table) {
        List<Field> fields = table.fields();
        return new Table(
                table.title(),
                fields.stream()
                        .map(field -> new Column(field.heading(), field.kind() != Field.Kind.TEXT))
                        .toList(),
                table.rows().stream()
                        .map(row -> IntStream.range(0, row.size())
                                .mapToObj(i -> fields.get(i).show(row.get(i)))
                                .toList())
                        .toList(),
                table.notes());
    }
}
