package org.clockface.formats.running;

import java.util.List;
import java.util.OptionalDouble;
import org.clockface.analysis.running.LoneRun;
import org.clockface.domain.running.Energy;
import org.clockface.domain.service.Service;
import org.clockface.formats.study.Field;
import org.clockface.formats.study.Value;

/** The figures that runs and sweeps share. What is not known is blank, and never 0. */
final class RunFields {
    static final Field JOURNEY = Field.duration("journeyS", "Journey");
    static final Field TOP_SPEED = Field.number("topSpeedKmh", "Reaches", "km/h", 0);
    static final Field NET = Field.number("netKwh", "Energy", "kWh", 0);
    static final Field NET_CHANGE = Field.number("energyChangePercent", "Change", "%", 1);
    static final Field PER_SEAT_KM = Field.number("netWhPerSeatKm", "A seat-km", "Wh", 1);
    /** The title of their table says that they are in kWh, which keeps it narrow. */
    static final List<Field> ENERGY = List.of(
            Field.count("tractionKwh", "Traction"),
            Field.count("auxiliaryKwh", "Auxiliaries"),
            Field.count("regeneratedKwh", "Regenerated"),
            Field.count("netKwh", "Net"),
            PER_SEAT_KM);

    private RunFields() {}

    /** The cells of {@link #ENERGY}. */
    static List<Value> energy(Energy energy) {
        return List.of(
                known(energy, energy.tractionKwh()),
                known(energy, energy.auxiliaryKwh()),
                known(energy, energy.regeneratedKwh()),
                net(energy),
                of(energy.netWhPerSeatKm()));
    }

    static Value net(Energy energy) {
        return known(energy, energy.netKwh());
    }

    private static Value known(Energy energy, double kwh) {
        return energy.isKnown() ? Value.of(kwh) : Value.BLANK;
    }

    static Value of(OptionalDouble number) {
        return number.isPresent() ? Value.of(number.getAsDouble()) : Value.BLANK;
    }

    static Value topSpeed(LoneRun run) {
        return run.topSpeed().map(speed -> Value.of(speed.kmh())).orElse(Value.BLANK);
    }

    /** A run downhill may give back more than it takes, and a share of that means nothing. */
    static Value changePercent(double value, double base) {
        return base > 0 ? Value.of(100 * (value / base - 1)) : Value.BLANK;
    }

    static String train(Service service) {
        String ends =
                service.origin().location() + " to " + service.destination().location();
        return (service.id().isEmpty() ? ends : service.id() + ", " + ends) + ", with " + service.formation();
    }
}
