package org.clockface.formats.running;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.clockface.analysis.running.LoneRun;
import org.clockface.analysis.running.RunStudy;
import org.clockface.domain.scenario.Margin;
import org.clockface.formats.internal.text.Values;
import org.clockface.formats.study.Field;
import org.clockface.formats.study.StudyChart;
import org.clockface.formats.study.StudyChart.Point;
import org.clockface.formats.study.StudyChart.Style;

/** Draws the speed of one train along its route. */
final class RunCharts {
    static final Field SPEED = Field.number("speedKmh", "Speed", "km/h", 0);

    private RunCharts() {}

    static List<StudyChart> of(RunStudy study) {
        LoneRun run = study.timetabled();
        StudyChart speed = chart("speed", "Speed against the limits", run)
                .with("Timetabled", Style.LINE, speeds(run))
                .with("Flat out", Style.DASHED, speeds(study.flatOut()))
                .with("Limit", Style.STEPS, limits(run));
        StudyChart ways = chart("spreads", "Speed with each way of spreading the margin", run);
        for (Map.Entry<Margin.Spread, LoneRun> way : study.ways().entrySet()) {
            Style style = way.getKey() == Margin.Spread.DWELLS ? Style.DASHED : Style.LINE;
            ways = ways.with(Values.keyword(way.getKey()), style, speeds(way.getValue()));
        }
        return List.of(withStops(speed, run), ways);
    }

    private static StudyChart chart(String key, String title, LoneRun run) {
        StudyChart chart = StudyChart.of(key, title, RunTables.DISTANCE, SPEED);
        return run.energy().uncountedS() < 1
                ? chart
                : chart.withNote(
                        "Speed is known only on signalled track. A line across timed track just joins its ends.");
    }

    private static StudyChart withStops(StudyChart chart, LoneRun run) {
        StudyChart marked = chart;
        for (LoneRun.Leg leg : run.legs().subList(1, run.legs().size())) {
            if (leg.run().topSpeed().isPresent()) {
                String location = leg.run().route().first().track().location().orElseThrow();
                marked = marked.withMark(location, leg.startM() / 1000, 0);
            }
        }
        return marked;
    }

    private static List<Point> speeds(LoneRun run) {
        return run.samples().stream()
                .map(sample ->
                        new Point(sample.distanceM() / 1000, sample.speed().kmh()))
                .toList();
    }

    private static List<Point> limits(LoneRun run) {
        return run.limits().stream()
                .flatMap(limit -> Stream.of(limit.fromM(), limit.toM())
                        .map(atM -> new Point(atM / 1000, limit.speed().kmh())))
                .distinct()
                .toList();
    }
}
