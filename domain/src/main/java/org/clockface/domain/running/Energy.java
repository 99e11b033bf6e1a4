package org.clockface.domain.running;

import java.util.OptionalDouble;
import org.clockface.domain.stock.Consumption;
import org.clockface.domain.stock.Formation;

/**
 * Energy at the supply, after Hasegawa and others, <i>The impact of different maximum speeds</i> (2014), section 2.1. It
 * covers signalled track alone, since nothing is known of how a train is driven on timed track.
 *
 * @param tractionKwh the work at the wheels divided by the efficiency, if that is known
 * @param regeneratedKwh given back by braking, as a positive figure
 * @param distanceM the distance that these figures cover
 * @param seatKm seats times that distance; absent if any train that moved has no seats, or they are unknown
 * @param countedS the time that these figures cover
 * @param uncountedS the time that they leave out
 */
public record Energy(
        double tractionKwh,
        double auxiliaryKwh,
        double regeneratedKwh,
        double distanceM,
        OptionalDouble seatKm,
        double countedS,
        double uncountedS) {
    public static final Energy ZERO = uncounted(0);

    private static final double KJ_PER_KWH = 3600;

    /** A train, each of whose units does the given work. */
    static Energy of(Formation formation, WheelWork work, double distanceM, double timeS) {
        Consumption unit = formation.stock().consumption();
        double kwhPerKj = formation.units() / KJ_PER_KWH;
        return new Energy(
                kwhPerKj * work.tractionKj() / unit.efficiency().orElse(1),
                kwhPerKj * unit.auxiliaryKw().orElse(0) * timeS,
                kwhPerKj * work.brakingKj() * unit.regeneration().orElse(0),
                distanceM,
                distanceM == 0
                        ? OptionalDouble.of(0)
                        : formation.seats().stream()
                                .filter(seats -> seats > 0)
                                .mapToDouble(seats -> seats * distanceM / 1000)
                                .findFirst(),
                timeS,
                0);
    }

    static Energy uncounted(double timeS) {
        return new Energy(0, 0, 0, 0, OptionalDouble.of(0), 0, timeS);
    }

    public double netKwh() {
        return tractionKwh + auxiliaryKwh - regeneratedKwh;
    }

    /** Whether any running is counted. */
    public boolean isKnown() {
        return distanceM > 0;
    }

    public OptionalDouble netWhPerSeatKm() {
        return seatKm.stream()
                .filter(offered -> offered > 0)
                .map(offered -> 1000 * netKwh() / offered)
                .findFirst();
    }

    public Energy plus(Energy other) {
        return new Energy(
                tractionKwh + other.tractionKwh,
                auxiliaryKwh + other.auxiliaryKwh,
                regeneratedKwh + other.regeneratedKwh,
                distanceM + other.distanceM,
                seatKm.isPresent() && other.seatKm.isPresent()
                        ? OptionalDouble.of(seatKm.getAsDouble() + other.seatKm.getAsDouble())
                        : OptionalDouble.empty(),
                countedS + other.countedS,
                uncountedS + other.uncountedS);
    }

    /** The same running, made so many times. */
    public Energy times(double count) {
        return new Energy(
                count * tractionKwh,
                count * auxiliaryKwh,
                count * regeneratedKwh,
                count * distanceM,
                seatKm.stream().map(offered -> count * offered).findFirst(),
                count * countedS,
                count * uncountedS);
    }
}
