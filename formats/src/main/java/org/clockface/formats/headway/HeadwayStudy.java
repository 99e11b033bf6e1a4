package org.clockface.formats.headway;

import static org.clockface.formats.headway.HeadwayFields.HEADWAY;
import static org.clockface.formats.headway.HeadwayFields.LINE_SPEED;
import static org.clockface.formats.headway.HeadwayFields.TURNOUT_SPEED;
import static org.clockface.formats.headway.HeadwayFields.show;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.ToDoubleFunction;
import org.clockface.domain.headway.Headway;
import org.clockface.domain.headway.HeadwayBasis;
import org.clockface.domain.headway.Headways;
import org.clockface.domain.headway.Joining;
import org.clockface.domain.headway.StudyTrain;
import org.clockface.domain.units.Speed;
import org.clockface.formats.study.Field;
import org.clockface.formats.study.Study;
import org.clockface.formats.study.StudyChart;

/**
 * Sets out a headway with its sum and its curves, on one basis or on several side by side.
 *
 * @param cases the first gives the study's own figures
 * @param occupancy the share of the hour that paths may take
 */
public record HeadwayStudy(List<Case> cases, double occupancy) {
    /** A curve starts at this share of the line speed. Below it headways grow so fast that they flatten the rest. */
    private static final double LOWEST_SHARE = 0.25;

    private static final double BEYOND_SHARE = 1.15;

    public HeadwayStudy {
        cases = List.copyOf(cases);
    }

    /** One way to work out the headway. */
    public record Case(String name, HeadwayBasis basis) {
        Headways headways() {
            return new Headways(basis);
        }
    }

    /** A headway as one speed varies, up to {@code topKmh}. */
    private record Curve(Field speed, Speed chosen, double topKmh, BiFunction<Headways, Speed, Headway> headway) {}

    public Study open(Speed speed) {
        Curve curve = new Curve(LINE_SPEED, speed, speed.kmh() * BEYOND_SHARE, Headways::open);
        Study.Builder study = sums("Open line at " + show(speed), speed, curve);
        Headways first = cases.get(0).headways();
        Speed best = first.bestSpeed(Speed.ofKmh(curve.topKmh()));
        double fromKmh = Math.min(best.kmh() / 2, speed.kmh());
        StudyChart headways = headwayChart(curve, fromKmh);
        if (best.kmh() > 1 && best.kmh() < curve.topKmh() - 1) {
            study.figure(HeadwayFields.kmh("bestSpeedKmh", "Speed with the least headway")
                    .of(best.kmh()));
            headways = headways.withMark(
                    "Least at " + show(best), best.kmh(), first.open(best).seconds());
        }
        return study.chart(headways).chart(pathsChart(curve, fromKmh)).build();
    }

    public Study diverge(Speed line, Speed turnout) {
        Curve curve =
                new Curve(TURNOUT_SPEED, turnout, line.kmh(), (on, at) -> on.diverge(line, atMost(at, line, turnout)));
        String title = "Diverging at %s from %s".formatted(show(turnout), show(line));
        return charted(sums(title, line, curve).input(TURNOUT_SPEED.of(turnout.kmh())), curve);
    }

    public Study slowdown(Speed line, Speed to) {
        Field field = HeadwayFields.kmh("toKmh", "Speed after slowing");
        Curve curve = new Curve(field, to, line.kmh(), (on, at) -> on.slowdown(line, atMost(at, line, to)));
        String title = "Slowing from %s to %s".formatted(show(line), show(to));
        return charted(sums(title, line, curve).input(field.of(to.kmh())), curve);
    }

    /** There are no curves where the time lost in gaining speed is given, since it holds for one pair of speeds. */
    public Study converge(Speed line, Joining joining) {
        Curve curve = joining.turnout()
                .map(turnout -> new Curve(
                        TURNOUT_SPEED,
                        turnout,
                        line.kmh(),
                        (on, at) -> on.converge(
                                line, at.equals(turnout) ? joining : joining.at(atMost(at, line, turnout)))))
                .orElse(new Curve(
                        LINE_SPEED, line, line.kmh(), (on, at) -> on.converge(atMost(at, line, line), joining)));
        String how = joining.turnout().map(turnout -> "at " + show(turnout)).orElse("from a stand");
        Study.Builder study = sums("Converging %s on to %s".formatted(how, show(line)), line, curve);
        joining.turnout().ifPresent(turnout -> study.input(TURNOUT_SPEED.of(turnout.kmh())));
        if (joining.isUnderOwnPower()
                && cases.get(0).basis().train().traction().equals(StudyTrain.HIGH_SPEED.traction())) {
            study.note("The acceleration is that of an assumed high-speed train.");
        }
        return joining.regainLossS().isPresent() ? study.build() : charted(study, curve);
    }

    /** A trip through km/h can leave a speed a hair above the line's. The chosen one is never changed. */
    private static Speed atMost(Speed speed, Speed line, Speed chosen) {
        return speed.equals(chosen) || speed.metresPerSecond() <= line.metresPerSecond() ? speed : line;
    }

    private Study.Builder sums(String title, Speed line, Curve curve) {
        List<Headway> headways = cases.stream()
                .map(each -> curve.headway().apply(each.headways(), curve.chosen()))
                .toList();
        Headway first = headways.get(0);
        Study.Builder study = Study.of(
                        title + (cases.size() == 1 ? ": " + cases.get(0).name() : ""), "Headway")
                .figure(HEADWAY.of(first.seconds()))
                .figure(HeadwayFields.paths(occupancy).of(paths(first)))
                .input(LINE_SPEED.of(line.kmh()));
        HeadwayFields.addInputs(study, cases.get(0).basis());
        SumTables tables = new SumTables(cases, headways, occupancy);
        study.table(tables.elements());
        if (cases.size() > 1) {
            study.table(tables.cases())
                    .note("These figures are those of " + cases.get(0).name() + ".");
        }
        first.openLineS()
                .ifPresent(
                        openS -> study.figure(HeadwayFields.seconds("openLineS", "Headway of open line")
                                        .of(openS))
                                .note(
                                        first.seconds() < openS - 1e-6
                                                ? "Open line needs longer, and so sets the number of paths."
                                                : "The paths are for these trains and through trains in turn, at the mean of the two headways."));
        return study;
    }

    private int paths(Headway headway) {
        return Headway.pathsPerHour(headway.meanS(), occupancy);
    }

    private Study charted(Study.Builder study, Curve curve) {
        double fromKmh = Math.min(curve.chosen().kmh(), curve.topKmh() * LOWEST_SHARE);
        return study.chart(headwayChart(curve, fromKmh))
                .chart(pathsChart(curve, fromKmh))
                .build();
    }

    private StudyChart headwayChart(Curve curve, double fromKmh) {
        StudyChart chart = StudyChart.of("headwayCurve", "Headway", curve.speed(), HEADWAY);
        return drawn(chart, StudyChart.Style.LINE, curve, fromKmh, Headway::seconds);
    }

    private StudyChart pathsChart(Curve curve, double fromKmh) {
        StudyChart chart = StudyChart.of("pathsCurve", "Capacity", curve.speed(), HeadwayFields.paths(occupancy));
        return drawn(chart, StudyChart.Style.STEPS, curve, fromKmh, this::paths);
    }

    private StudyChart drawn(
            StudyChart empty, StudyChart.Style style, Curve curve, double fromKmh, ToDoubleFunction<Headway> value) {
        StudyChart chart = empty;
        for (Case each : cases) {
            chart = chart.with(
                    each.name(),
                    style,
                    HeadwayFields.speedsKmh(fromKmh, curve.topKmh(), curve.chosen()),
                    kmh -> value.applyAsDouble(curve.headway().apply(each.headways(), Speed.ofKmh(kmh))));
        }
        double chosen = value.applyAsDouble(curve.headway().apply(cases.get(0).headways(), curve.chosen()));
        return chart.withMark(
                empty.y().of(chosen).show() + " at " + show(curve.chosen()),
                curve.chosen().kmh(),
                chosen);
    }
}
