package org.clockface.formats.headway;

import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import org.clockface.domain.headway.Braking;
import org.clockface.domain.headway.HeadwayBasis;
import org.clockface.domain.scenario.Separation;
import org.clockface.domain.units.Speed;
import org.clockface.formats.internal.text.Values;
import org.clockface.formats.study.Field;
import org.clockface.formats.study.Study;

/** The fields and wording that the headway studies share. */
final class HeadwayFields {
    static final String RATE = "m/s\u00b2";
    static final Field HEADWAY = seconds("headwayS", "Headway");
    static final Field LINE_SPEED = kmh("speedKmh", "Line speed");
    static final Field TURNOUT_SPEED = kmh("turnoutSpeedKmh", "Turnout speed");

    private static final double CURVE_STEP_KMH = 2;

    private HeadwayFields() {}

    static Field seconds(String key, String label) {
        return Field.number(key, label, "s", 1);
    }

    static Field metres(String key, String label) {
        return Field.number(key, label, "m", 0);
    }

    static Field kmh(String key, String label) {
        return Field.number(key, label, "km/h", 0);
    }

    static Field paths(double occupancy) {
        return Field.count("pathsPerHour", "Paths an hour at " + Values.show(occupancy * 100) + "%");
    }

    static String show(Speed speed) {
        return LINE_SPEED.of(speed.kmh()).show();
    }

    /** The speeds of a curve: a grid between two ends, and one that is marked. */
    static DoubleStream speedsKmh(double fromKmh, double toKmh, Speed marked) {
        DoubleStream grid = DoubleStream.iterate(
                Math.ceil(fromKmh / CURVE_STEP_KMH) * CURVE_STEP_KMH,
                kmh -> kmh < toKmh - 1e-6,
                kmh -> kmh + CURVE_STEP_KMH);
        return DoubleStream.concat(
                        grid.filter(kmh -> Math.abs(kmh - marked.kmh()) > 1e-6), DoubleStream.of(toKmh, marked.kmh()))
                .sorted()
                .distinct();
    }

    /** The inputs that a sum does not show as its own elements. */
    static void addInputs(Study.Builder study, HeadwayBasis basis) {
        study.input(Field.text("method", "Method").of(basis.method().title()))
                .input(Field.text("signalling", "Signalling")
                        .of(basis.signalling().system().title()))
                .input(metres("sectionM", "Section").of(basis.blockM()))
                .input(metres("trainM", "Train").of(basis.train().lengthM()))
                .input(metres("overlapM", "Overlap").of(basis.signalling().overlapM()))
                .input(seconds("systemTimeS", "System times")
                        .of(basis.signalling().systemTimeS()))
                .input(Field.number("gradientPercent", "Gradient", "%", 2).of(basis.gradientPercent()))
                .input(Field.text("braking", "Service braking")
                        .of(describe(basis.train().braking())));
        Separation separation = basis.signalling().separation();
        if (separation.system().hasRelativeBraking()) {
            study.input(Field.number("emergencyBrakingMs2", "Emergency braking", RATE, 2)
                            .of(separation.emergencyBrakingMs2()))
                    .input(Field.number("leaderBrakingMs2", "Leader's strongest braking", RATE, 2)
                            .of(separation.leaderBrakingMs2()));
        }
    }

    private static String describe(Braking braking) {
        return braking.bands().stream()
                .map(band -> Values.show(band.rateMs2())
                        + (band.from().metresPerSecond() == 0 ? " " + RATE : " from " + show(band.from())))
                .collect(Collectors.joining(", "));
    }
}
