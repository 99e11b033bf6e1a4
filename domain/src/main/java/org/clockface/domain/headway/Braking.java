package org.clockface.domain.headway;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.clockface.domain.units.Speed;

/**
 * A rate of braking for each band of speed.
 *
 * @param bands in rising order of speed, the first from a stand
 */
public record Braking(List<Band> bands) {
    static final Speed STAND = new Speed(0);

    /** The service braking of the ICE 3, as SYSTRA's <i>HS2 Capacity and Reliability</i> (2011) tabulates it. */
    public static final Braking ICE_3 = new Braking(List.of(
            new Band(STAND, 1.1),
            new Band(Speed.ofKmh(160), 1.025),
            new Band(Speed.ofKmh(165), 0.875),
            new Band(Speed.ofKmh(175), 0.8),
            new Band(Speed.ofKmh(180), 0.7),
            new Band(Speed.ofKmh(210), 0.6625),
            new Band(Speed.ofKmh(300), 0.65)));

    /** The rate from one speed up to the next band's. */
    public record Band(Speed from, double rateMs2) {}

    public Braking {
        bands = List.copyOf(bands);
        HeadwayException.require(
                !bands.isEmpty() && bands.get(0).from().metresPerSecond() == 0, "Braking needs a rate from a stand.");
        for (int i = 0; i < bands.size(); i++) {
            double rateMs2 = bands.get(i).rateMs2();
            HeadwayException.require(rateMs2 > 0 && Double.isFinite(rateMs2), "A rate of braking must be above 0.");
            HeadwayException.require(
                    i == 0
                            || bands.get(i).from().metresPerSecond()
                                    > bands.get(i - 1).from().metresPerSecond(),
                    "The speeds of a braking table must rise.");
        }
    }

    public static Braking steady(double rateMs2) {
        return new Braking(List.of(new Band(STAND, rateMs2)));
    }

    /** From a speed down to a lower one. */
    public Ramp between(Speed from, Speed to) {
        Ramp ramp = Ramp.NONE;
        Speed top = from;
        for (int i = bands.size() - 1; i >= 0; i--) {
            Band band = bands.get(i);
            Speed bottom = band.from().metresPerSecond() > to.metresPerSecond() ? band.from() : to;
            if (bottom.metresPerSecond() < top.metresPerSecond()) {
                ramp = ramp.then(Ramp.steady(top, bottom, band.rateMs2()));
                top = bottom;
            }
        }
        return ramp;
    }

    /** The braking distance. */
    public double toStandM(Speed from) {
        return between(from, STAND).distanceM();
    }

    Braking map(DoubleUnaryOperator change) {
        return new Braking(bands.stream()
                .map(band -> new Band(band.from(), change.applyAsDouble(band.rateMs2())))
                .toList());
    }
}
