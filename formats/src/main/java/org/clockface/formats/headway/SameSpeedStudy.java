package org.clockface.formats.headway;

import static org.clockface.formats.headway.HeadwayFields.LINE_SPEED;
import static org.clockface.formats.headway.HeadwayFields.RATE;
import static org.clockface.formats.headway.HeadwayFields.metres;
import static org.clockface.formats.headway.HeadwayFields.show;

import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.clockface.domain.headway.SameSpeedLine;
import org.clockface.domain.units.Speed;
import org.clockface.formats.study.Field;
import org.clockface.formats.study.Study;
import org.clockface.formats.study.StudyChart;
import org.clockface.formats.study.StudyChart.Style;
import org.clockface.formats.study.StudyTable;

/** Sets out the capacity of a {@link SameSpeedLine}, and the time that its junctions and stops cost. */
public record SameSpeedStudy(
        SameSpeedLine line, Speed speed, Speed turnout, double stationsApartM, double junctionsApartM) {

    private static final Field TRAINS = Field.number("trainsPerHour", "Trains an hour", "", 1);
    private static final Field LOST = HeadwayFields.seconds("timeLostS", "Time lost");
    private static final Field APART = Field.number("apartKm", "Distance apart", "km", 2);
    private static final Speed FASTEST = Speed.ofKmh(1000);
    private static final double BEYOND = 1.25;
    private static final double JUNCTIONS_SHOWN_M = 5000;
    private static final int POINTS = 100;

    public Study study() {
        Speed best = line.bestSpeed(FASTEST);
        double extraM = line.extendedSeparationM(speed, turnout) - line.basicSeparationM(speed);
        return Study.of("Same-speed line at %s, with turnouts for %s".formatted(show(speed), show(turnout)), "Capacity")
                .figure(Field.number("basicTrainsPerHour", "Trains an hour, basic separation", "", 1)
                        .of(line.basicTrainsPerHour(speed)))
                .figure(Field.number("extendedTrainsPerHour", "Trains an hour, extended separation", "", 1)
                        .of(line.extendedTrainsPerHour(speed, turnout)))
                .figure(metres("extraSeparationM", "Extra separation for diverging")
                        .of(extraM))
                .figure(Field.number("bestSpeedKmh", "Speed with the most trains", "km/h", 1)
                        .of(best.kmh()))
                .figure(Field.number("mostTrainsPerHour", "Trains an hour at that speed", "", 1)
                        .of(line.basicTrainsPerHour(best)))
                .note("These capacities are of the whole hour, with moving block and no system times or margin.")
                .table(losses())
                .table(separations())
                .chart(capacity(best))
                .chart(apart(
                        "stationsCurve",
                        "Two stops, without their dwells",
                        stationsApartM,
                        line.stopLengthM(speed) * BEYOND,
                        metres -> line.twoStopsLossS(speed, metres)))
                .chart(apart(
                        "junctionsCurve",
                        "Two junctions",
                        junctionsApartM,
                        JUNCTIONS_SHOWN_M,
                        metres -> line.twoJunctionsLossS(speed, turnout, metres)))
                .input(LINE_SPEED.of(speed.kmh()))
                .input(HeadwayFields.TURNOUT_SPEED.of(turnout.kmh()))
                .input(Field.number("accelerationMs2", "Acceleration", RATE, 3).of(line.accelerationMs2()))
                .input(Field.number("brakingMs2", "Braking", RATE, 3).of(line.brakingMs2()))
                .input(metres("trainM", "Train").of(line.trainM()))
                .input(metres("bufferM", "Buffer").of(line.bufferM()))
                .build();
    }

    private StudyTable losses() {
        StudyTable.Builder table =
                StudyTable.of("losses", "Time lost", Field.text("case", "At"), metres("apartM", "Apart"), LOST);
        table.text("One junction")
                .blank()
                .number(line.junctionLossS(speed, turnout))
                .endRow();
        table.text("Two junctions").number(junctionsApartM);
        table.number(line.twoJunctionsLossS(speed, turnout, junctionsApartM)).endRow();
        table.text("One stop").blank().number(line.stopLossS(speed)).endRow();
        table.text("Two stops").number(stationsApartM);
        table.number(line.twoStopsLossS(speed, stationsApartM)).endRow();
        return table.note("Against running at the line speed, and without dwells.")
                .build();
    }

    private StudyTable separations() {
        StudyTable.Builder table = StudyTable.of(
                "separations",
                "Separation",
                Field.text("separation", "Kind"),
                metres("distanceM", "Front to front"),
                TRAINS);
        table.text("Basic").number(line.basicSeparationM(speed));
        table.number(line.basicTrainsPerHour(speed)).endRow();
        table.text("Extended").number(line.extendedSeparationM(speed, turnout));
        table.number(line.extendedTrainsPerHour(speed, turnout)).endRow();
        return table.note("At the extended separation a train keeps its speed while the one ahead diverges.")
                .build();
    }

    private StudyChart capacity(Speed best) {
        double topKmh = Math.max(speed.kmh(), best.kmh()) * BEYOND;
        return StudyChart.of("capacityCurve", "Capacity against speed", LINE_SPEED, TRAINS)
                .with(
                        "Basic separation",
                        Style.LINE,
                        HeadwayFields.speedsKmh(1, topKmh, speed),
                        kmh -> line.basicTrainsPerHour(Speed.ofKmh(kmh)))
                .with(
                        "Extended separation",
                        Style.DASHED,
                        HeadwayFields.speedsKmh(turnout.kmh() + 1, topKmh, speed)
                                .filter(kmh -> kmh > turnout.kmh()),
                        kmh -> line.extendedTrainsPerHour(Speed.ofKmh(kmh), turnout))
                .withMark(capacityAt(best), best.kmh(), line.basicTrainsPerHour(best))
                .withMark(capacityAt(speed), speed.kmh(), line.basicTrainsPerHour(speed));
    }

    private String capacityAt(Speed at) {
        return TRAINS.show(line.basicTrainsPerHour(at)) + " at " + show(at);
    }

    private static StudyChart apart(
            String key, String title, double chosenM, double shownM, DoubleUnaryOperator lostS) {
        double mostKm = Math.max(shownM, chosenM) / 1000;
        // Closer together near zero, where the loss at two stops rises most steeply.
        DoubleStream places = IntStream.rangeClosed(0, POINTS).mapToDouble(i -> mostKm * i * i / (POINTS * POINTS));
        double chosenS = lostS.applyAsDouble(chosenM);
        return StudyChart.of(key, title, APART, LOST)
                .with("Time lost", Style.LINE, places, km -> lostS.applyAsDouble(km * 1000))
                .withMark(LOST.of(chosenS).show(), chosenM / 1000, chosenS);
    }
}
