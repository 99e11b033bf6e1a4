package org.clockface.formats.headway;

import static org.clockface.formats.headway.HeadwayFields.HEADWAY;
import static org.clockface.formats.headway.HeadwayFields.kmh;
import static org.clockface.formats.headway.HeadwayFields.metres;
import static org.clockface.formats.headway.HeadwayFields.seconds;
import static org.clockface.formats.headway.HeadwayFields.show;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.clockface.domain.headway.BrakingSteps;
import org.clockface.domain.headway.Headway;
import org.clockface.domain.headway.HeadwayBasis;
import org.clockface.domain.headway.StepDesigner;
import org.clockface.domain.units.Speed;
import org.clockface.formats.study.Field;
import org.clockface.formats.study.Figure;
import org.clockface.formats.study.Study;
import org.clockface.formats.study.StudyChart;
import org.clockface.formats.study.StudyChart.Point;
import org.clockface.formats.study.StudyChart.Style;
import org.clockface.formats.study.StudyTable;
import org.clockface.formats.study.Value;

/**
 * Sets out braking steps beside direct braking, and beside the best steps for each number of paths.
 *
 * @param designer between the same two speeds
 * @param occupancy the share of the hour that paths may take
 */
public record StepsStudy(HeadwayBasis basis, BrakingSteps steps, StepDesigner designer, double occupancy) {
    private static final Field STEPS = kmh("stepsKmh", "Steps");
    private static final Field LOST = seconds("timeLostS", "Time lost");
    private static final Field SYSTRA_LOST = seconds("systraTimeLostS", "As SYSTRA counts it");
    private static final int MOST_CHOICES = 20;
    private static final int POINTS_IN_BRAKING = 12;

    public Study study() {
        return builder().build();
    }

    /** The study, to which a placing on real tracks can be added. */
    public Study.Builder builder() {
        Speed first = steps.speeds().get(0);
        Speed last = steps.last().to();
        BrakingSteps direct = BrakingSteps.of(basis, List.of(first, last));
        Map<Integer, BrakingSteps> choices = choices(direct);
        Study.Builder study = Study.of("Braking in steps from %s to %s".formatted(show(first), show(last)), "Headway")
                .figure(HEADWAY.of(steps.headwayS()))
                .figure(HeadwayFields.paths(occupancy).of(paths(steps.headwayS())))
                .figure(new Figure(STEPS, speeds(steps)))
                .figure(LOST.of(steps.timeLostS()))
                .figure(SYSTRA_LOST.of(steps.systraTimeLostS()))
                .figure(metres("approachM", "Length of the approach").of(steps.approachM()))
                .figure(seconds("directHeadwayS", "Headway without steps").of(direct.headwayS()))
                .table(stepsTable())
                .table(choicesTable(choices))
                .chart(profileChart(direct))
                .chart(choicesChart(choices));
        if (!steps.intermediate().isEmpty()) {
            study.table(limitsTable());
        }
        HeadwayFields.addInputs(study, basis);
        return study;
    }

    private int paths(double headwayS) {
        return Headway.pathsPerHour(headwayS, occupancy);
    }

    private static Value speeds(BrakingSteps of) {
        return Value.of(of.speeds().stream().map(Speed::kmh).toList());
    }

    private StudyTable stepsTable() {
        StudyTable.Builder table = StudyTable.of(
                "steps",
                "Steps",
                kmh("fromKmh", "From"),
                kmh("toKmh", "To"),
                HEADWAY,
                Field.count("pathsPerHour", "Paths"),
                metres("holdM", "Held for"),
                LOST,
                SYSTRA_LOST);
        for (BrakingSteps.Step step : steps.steps()) {
            table.number(step.from().kmh()).number(step.to().kmh());
            table.number(step.headwayS()).number(paths(step.headwayS())).number(step.holdM());
            if (step.equals(steps.last())) {
                table.blank().blank();
            } else {
                table.number(step.lostS(steps.speeds().get(0))).number(step.lostS(step.from()));
            }
            table.endRow();
        }
        return table.note("Time is lost against braking directly. SYSTRA counts each speed against the one before.")
                .build();
    }

    private StudyTable limitsTable() {
        StudyTable.Builder table = StudyTable.of(
                "limits",
                "Speed limits, by distance before " + show(steps.last().to()) + " begins",
                kmh("speedKmh", "Limit"),
                metres("fromBeforeM", "From"),
                metres("toBeforeM", "To"));
        steps.limits()
                .forEach(limit -> table.number(limit.speed().kmh())
                        .number(-limit.fromM())
                        .number(-limit.toM())
                        .endRow());
        return table.build();
    }

    private Map<Integer, BrakingSteps> choices(BrakingSteps direct) {
        Map<Integer, BrakingSteps> choices = new TreeMap<>();
        int most = paths(designer.leastHeadwayS());
        int least = Math.max(1, Math.max(paths(direct.headwayS()), most - MOST_CHOICES + 1));
        for (int paths = least; paths <= most; paths++) {
            int count = paths;
            designer.keeping(Headway.longestForS(paths, occupancy)).ifPresent(best -> choices.put(count, best));
        }
        return choices;
    }

    private StudyTable choicesTable(Map<Integer, BrakingSteps> choices) {
        StudyTable.Builder table = StudyTable.of(
                "choices",
                "The best steps for each number of paths",
                Field.count("pathsPerHour", "Paths"),
                LOST,
                STEPS);
        choices.forEach((paths, best) ->
                table.number(paths).number(best.timeLostS()).cell(speeds(best)).endRow());
        return table.build();
    }

    private StudyChart choicesChart(Map<Integer, BrakingSteps> choices) {
        return StudyChart.of("choicesCurve", "What each path costs", HeadwayFields.paths(occupancy), LOST)
                .with(
                        "The best steps",
                        Style.DOTTED_LINE,
                        choices.entrySet().stream()
                                .map(choice -> new Point(
                                        choice.getKey(), choice.getValue().timeLostS()))
                                .toList())
                .withMark("These steps", paths(steps.headwayS()), steps.timeLostS());
    }

    private StudyChart profileChart(BrakingSteps direct) {
        Field distance = Field.number("distanceKm", "Distance from where the last speed begins", "km", 2);
        return StudyChart.of("speedCurve", "Speed on the approach", distance, kmh("speedKmh", "Speed"))
                .with("In steps", Style.LINE, profile(steps))
                .with("Braking directly", Style.DASHED, profile(direct));
    }

    private List<Point> profile(BrakingSteps of) {
        double marginM = steps.approachM() / 10;
        List<Point> points = new ArrayList<>(
                List.of(point(-steps.approachM() - marginM, of.speeds().get(0))));
        double atM = -of.approachM();
        for (BrakingSteps.Step step : of.steps()) {
            for (int i = 0; i <= POINTS_IN_BRAKING; i++) {
                Speed speed = Speed.ofKmh(
                        step.from().kmh() + (step.to().kmh() - step.from().kmh()) * i / POINTS_IN_BRAKING);
                points.add(point(
                        atM + basis.serviceBraking().between(step.from(), speed).distanceM(), speed));
            }
            atM += step.braking().distanceM() + step.holdM();
        }
        points.add(point(marginM, of.last().to()));
        return points;
    }

    private static Point point(double atM, Speed speed) {
        return new Point(atM / 1000, speed.kmh());
    }
}
