package org.clockface.domain.stock;

import org.clockface.domain.units.Speed;

/**
 * How one unit accelerates and brakes. Resistance follows the Davis equation, {@code a + b v + c v^2} with the speed
 * in m/s.
 *
 * @param rotaryAllowance the inertia of wheels and motors, as a share of the mass
 * @param brakingMs2 service braking on level track, used both for running and for headways
 * @param motors how many can be cut out one by one, each with an equal share of the effort and the power
 */
public record Traction(
        double massT,
        double rotaryAllowance,
        double tractiveEffortKn,
        double powerKw,
        double davisAKn,
        double davisBKnPerMs,
        double davisCKnPerMs2,
        double brakingMs2,
        Speed maxSpeed,
        int motors) {

    public static final int USUAL_MOTORS = 4;

    private static final double GRAVITY_MS2 = 9.81;

    /** A unit with the usual number of motors. */
    public Traction(
            double massT,
            double rotaryAllowance,
            double tractiveEffortKn,
            double powerKw,
            double davisAKn,
            double davisBKnPerMs,
            double davisCKnPerMs2,
            double brakingMs2,
            Speed maxSpeed) {
        this(
                massT,
                rotaryAllowance,
                tractiveEffortKn,
                powerKw,
                davisAKn,
                davisBKnPerMs,
                davisCKnPerMs2,
                brakingMs2,
                maxSpeed,
                USUAL_MOTORS);
    }

    /** Acceleration under full power; negative where the train cannot hold its speed. Gradients rise when positive. */
    public double accelerationMs2(double speedMs, double gradient) {
        double effortKn = speedMs * tractiveEffortKn <= powerKw ? tractiveEffortKn : powerKw / speedMs;
        return (effortKn - resistanceKn(speedMs) - gradientKn(gradient)) / inertialMassT();
    }

    /** The force at the wheels that gives an acceleration; negative where the train must brake. */
    public double forceKn(double speedMs, double accelerationMs2, double gradient) {
        return inertialMassT() * accelerationMs2 + resistanceKn(speedMs) + gradientKn(gradient);
    }

    private double gradientKn(double gradient) {
        return massT * GRAVITY_MS2 * gradient;
    }

    private double inertialMassT() {
        return massT * (1 + rotaryAllowance);
    }

    public double resistanceKn(double speedMs) {
        return davisAKn + (davisBKnPerMs + davisCKnPerMs2 * speedMs) * speedMs;
    }

    /** Deceleration under service braking, which a rising gradient helps and a falling one weakens. */
    public double decelerationMs2(double gradient) {
        return brakingMs2 + GRAVITY_MS2 * gradient;
    }

    /** This unit with some of its motors cut out. It brakes as before. */
    public Traction withMotorsOut(int count) {
        double share = (double) (motors - count) / motors;
        return new Traction(
                massT,
                rotaryAllowance,
                share * tractiveEffortKn,
                share * powerKw,
                davisAKn,
                davisBKnPerMs,
                davisCKnPerMs2,
                brakingMs2,
                maxSpeed,
                motors - count);
    }
}
