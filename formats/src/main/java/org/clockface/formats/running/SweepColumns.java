package org.clockface.formats.running;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.clockface.analysis.running.ServiceStudy;
import org.clockface.formats.internal.text.Values;
import org.clockface.formats.study.Field;
import org.clockface.formats.study.Value;

/** The figures that a sweep gives for each value. */
final class SweepColumns {
    static final Field HEADWAY = Field.number("headwayS", "Headway", "s", 1);

    /** One figure, and how to read it from a study. */
    record Column(Field field, Function<ServiceStudy, Value> read) {
        Value at(Sweep.Point point) {
            return point.study().map(read).orElse(Value.BLANK);
        }
    }

    private final Sweep sweep;

    SweepColumns(Sweep sweep) {
        this.sweep = sweep;
    }

    List<Column> main() {
        ServiceStudy base = sweep.base();
        List<Column> columns = new ArrayList<>(List.of(
                journey(),
                new Column(
                        Field.number("journeyChangePercent", "Change", "%", 1),
                        study -> RunFields.changePercent(
                                study.run().journeyS(), base.run().journeyS())),
                energy(),
                new Column(
                        RunFields.NET_CHANGE,
                        study -> RunFields.changePercent(
                                study.run().energy().netKwh(),
                                base.run().energy().netKwh()))));
        columns.addAll(headways());
        columns.addAll(List.of(turnround(), fleet()));
        return columns;
    }

    /** What would make the main table too wide to read. */
    List<Column> detail() {
        List<Column> columns = new ArrayList<>(List.of(
                new Column(RunFields.TOP_SPEED, study -> RunFields.topSpeed(study.run())),
                new Column(
                        Field.number("headwaySpeedKmh", "Headway taken at", "km/h", 0),
                        study -> of(study.headways().map(each -> each.speed().kmh()))),
                new Column(
                        Field.duration("roundTripS", "Out and back"),
                        study -> of(study.circuit().map(each -> each.roundTripS())))));
        for (int i = 0; i < RunFields.ENERGY.size(); i++) {
            int part = i;
            columns.add(new Column(
                    RunFields.ENERGY.get(i),
                    study -> RunFields.energy(study.run().energy()).get(part)));
        }
        return columns;
    }

    Column journey() {
        return new Column(RunFields.JOURNEY, study -> Value.of(study.run().journeyS()));
    }

    Column energy() {
        return new Column(RunFields.NET, study -> RunFields.net(study.run().energy()));
    }

    /** One for each length of section, named after it if there are several. */
    List<Column> headways() {
        List<Double> sectionsM = sweep.options().openLine().sectionsM();
        List<Column> columns = new ArrayList<>();
        for (int i = 0; i < Math.max(1, sectionsM.size()); i++) {
            int section = i;
            Field field = sectionsM.size() < 2 ? HEADWAY : headwayField(Values.show(sectionsM.get(i)));
            columns.add(new Column(
                    field,
                    study -> of(study.headways().map(each -> each.headwaysS().get(section)))));
        }
        return columns;
    }

    private static Field headwayField(String metres) {
        return Field.number("headway" + metres.replace('.', 'p') + "mS", metres + " m", "s", 1);
    }

    Column turnround() {
        return new Column(
                Field.duration("allowableTurnroundS", "Turnround"),
                study -> of(sweep.fleet()
                        .flatMap(
                                fleet -> study.circuit().map(circuit -> Math.floor(circuit.allowableTurnroundS(fleet))))
                        .filter(seconds -> seconds >= 0)));
    }

    Column fleet() {
        return new Column(
                Field.count("fleet", "Fleet"), study -> of(study.fleet().map(Integer::doubleValue)));
    }

    private static Value of(Optional<Double> number) {
        return number.map(known -> Value.of(known.doubleValue())).orElse(Value.BLANK);
    }
}
