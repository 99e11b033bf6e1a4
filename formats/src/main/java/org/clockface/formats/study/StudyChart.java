package org.clockface.formats.study;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;

/**
 * Curves on one pair of axes.
 *
 * @param key its name in JSON, and that of its file
 * @param note a sentence to stand below it, or nothing
 */
public record StudyChart(
        String key, String title, Field x, Field y, List<Series> series, List<Mark> marks, String note) {
    public StudyChart {
        series = List.copyOf(series);
        marks = List.copyOf(marks);
    }

    /** How a series is drawn. */
    public enum Style {
        LINE,
        /** For something to compare with. */
        DASHED,
        /** Each value holds until the next point, as a limit or a count does. */
        STEPS,
        /** A line with its points shown, for a few worked values. */
        DOTTED_LINE
    }

    /** A place on the chart. */
    public record Point(double x, double y) {
        public Point {
            if (!Double.isFinite(x) || !Double.isFinite(y)) {
                throw new IllegalArgumentException("A point must be finite: " + x + ", " + y);
            }
        }
    }

    /** One curve, with its points in order of {@code x}. */
    public record Series(String name, Style style, List<Point> points) {
        public Series {
            points = List.copyOf(points);
        }
    }

    /** A point that is picked out and named. */
    public record Mark(String label, double x, double y) {}

    /** A chart with nothing on it yet. */
    public static StudyChart of(String key, String title, Field x, Field y) {
        return new StudyChart(key, title, x, y, List.of(), List.of(), "");
    }

    public StudyChart with(String name, Style style, List<Point> points) {
        List<Series> more = new ArrayList<>(series);
        more.add(new Series(name, style, points));
        return new StudyChart(key, title, x, y, more, marks, note);
    }

    /** With the curve of a function at the given places. */
    public StudyChart with(String name, Style style, DoubleStream places, DoubleUnaryOperator function) {
        return with(
                name,
                style,
                places.mapToObj(at -> new Point(at, function.applyAsDouble(at))).toList());
    }

    public StudyChart withMark(String label, double atX, double atY) {
        List<Mark> more = new ArrayList<>(marks);
        more.add(new Mark(label, atX, atY));
        return new StudyChart(key, title, x, y, series, more, note);
    }

    public StudyChart withNote(String sentence) {
        return new StudyChart(key, title, x, y, series, marks, sentence);
    }

    /** A row for each point of each series. */
    public StudyTable toTable() {
        StudyTable.Builder table = StudyTable.of(key, title, Field.text("series", "Series"), x, y);
        for (Series each : series) {
            each.points()
                    .forEach(point -> table.text(each.name())
                            .number(point.x())
                            .number(point.y())
                            .endRow());
        }
        return table.filesOnly().build();
    }
}
