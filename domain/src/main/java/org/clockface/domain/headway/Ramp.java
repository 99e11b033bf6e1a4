package org.clockface.domain.headway;

import org.clockface.domain.stock.Traction;
import org.clockface.domain.units.Speed;

/** The time and distance that a change of speed takes. */
public record Ramp(double timeS, double distanceM) {
    public static final Ramp NONE = new Ramp(0, 0);

    private static final int SLICES = 1000;
    /** Weaker than this, a train would take hours to gain its speed. */
    private static final double LEAST_ACCELERATION_MS2 = 1e-3;

    /** At a steady rate, up or down. */
    public static Ramp steady(Speed from, Speed to, double rateMs2) {
        HeadwayException.require(rateMs2 > 0, "A rate of acceleration or braking must be above 0.");
        double timeS = Math.abs(to.metresPerSecond() - from.metresPerSecond()) / rateMs2;
        return new Ramp(timeS, timeS * (from.metresPerSecond() + to.metresPerSecond()) / 2);
    }

    /** Under full power, on a gradient that rises when positive. */
    public static Ramp underPower(Speed from, Speed to, Traction traction, double gradientPercent) {
        HeadwayException.requireAtMost("The line speed", to, "the train's top speed", traction.maxSpeed());
        double sliceMs = (to.metresPerSecond() - from.metresPerSecond()) / SLICES;
        Ramp ramp = NONE;
        for (int i = 0; i < SLICES && sliceMs > 0; i++) {
            double lowMs = from.metresPerSecond() + i * sliceMs;
            double rateMs2 = traction.accelerationMs2(lowMs + sliceMs / 2, gradientPercent / 100);
            if (rateMs2 < LEAST_ACCELERATION_MS2) {
                throw new HeadwayException("On a gradient of %s%% the train %s."
                        .formatted(
                                HeadwayException.show(gradientPercent),
                                lowMs == 0
                                        ? "stalls"
                                        : "gains no speed beyond %d km/h, so it never reaches %s"
                                                .formatted(
                                                        Math.round(new Speed(lowMs).kmh()),
                                                        HeadwayException.show(to))));
            }
            ramp = ramp.then(steady(new Speed(lowMs), new Speed(lowMs + sliceMs), rateMs2));
        }
        return ramp;
    }

    public Ramp then(Ramp next) {
        return new Ramp(timeS + next.timeS, distanceM + next.distanceM);
    }

    /** So far at one speed. */
    static Ramp holding(Speed speed, double distanceM) {
        return new Ramp(distanceM / speed.metresPerSecond(), distanceM);
    }

    /** The time lost against a train that keeps the line speed. */
    public double lostS(Speed line) {
        return timeS - distanceM / line.metresPerSecond();
    }
}
