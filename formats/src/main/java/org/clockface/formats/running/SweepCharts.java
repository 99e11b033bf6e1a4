package org.clockface.formats.running;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.clockface.formats.running.SweepColumns.Column;
import org.clockface.formats.study.Field;
import org.clockface.formats.study.StudyChart;
import org.clockface.formats.study.StudyChart.Point;
import org.clockface.formats.study.StudyChart.Style;
import org.clockface.formats.study.Value;

/** Draws each figure of a sweep against the setting. A figure that is nowhere known gets no chart. */
final class SweepCharts {
    private static final Field SHARE = Field.number("percent", "Of the scenario as it stands", "%", 1);

    private final Sweep sweep;
    private final Field setting;
    private final SweepColumns columns;

    SweepCharts(Sweep sweep, Field setting) {
        this.sweep = sweep;
        this.setting = setting;
        this.columns = new SweepColumns(sweep);
    }

    List<StudyChart> all() {
        List<StudyChart> charts = new ArrayList<>(List.of(shares()));
        charts.add(chart("journey", "Journey time", columns.journey().field(), List.of(columns.journey())));
        charts.add(chart("energy", "Net energy of one journey", columns.energy().field(), List.of(columns.energy())));
        charts.add(chart("headway", "Headway on level open line", SweepColumns.HEADWAY, columns.headways()));
        charts.add(
                chart("turnround", "Allowable turnround", columns.turnround().field(), List.of(columns.turnround())));
        charts.add(chart("trains", "Trains needed", columns.fleet().field(), List.of(columns.fleet())));
        return charts.stream().filter(chart -> !chart.series().isEmpty()).toList();
    }

    /** One more curve, of values that stand in the order of the sweep's points. */
    StudyChart with(StudyChart chart, String name, List<Value> values, double scale) {
        List<Point> points = IntStream.range(0, values.size())
                .filter(i -> values.get(i) instanceof Value.Amount)
                .mapToObj(
                        i -> new Point(sweep.points().get(i).value(), scale * ((Value.Amount) values.get(i)).number()))
                .toList();
        return points.isEmpty() ? chart : chart.with(name, Style.DOTTED_LINE, points);
    }

    private StudyChart chart(String key, String title, Field y, List<Column> curves) {
        StudyChart chart = StudyChart.of(key, title, setting, y);
        for (Column curve : curves) {
            chart = with(chart, curve.field().label(), values(curve), 1);
        }
        return chart;
    }

    private StudyChart shares() {
        List<Column> headways = columns.headways();
        Column headway = new Column(
                SweepColumns.HEADWAY, headways.get(headways.size() - 1).read());
        StudyChart chart = StudyChart.of("shares", "What changes, and by how much", setting, SHARE);
        for (Column curve : List.of(columns.journey(), columns.energy(), headway, columns.turnround())) {
            if (curve.read().apply(sweep.base()) instanceof Value.Amount base && base.number() > 0) {
                chart = with(chart, curve.field().label(), values(curve), 100 / base.number());
            }
        }
        return chart;
    }

    private List<Value> values(Column column) {
        return sweep.points().stream().map(column::at).toList();
    }
}
