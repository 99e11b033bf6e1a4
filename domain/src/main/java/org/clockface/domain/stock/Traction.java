package org.clockface.domain.stock;

import org.clockface.domain.units.Speed;

/**
 * How one unit accelerates and brakes. Resistance follows the Davis equation, {@code a + b v + c v^2} with the speed
 * in m/s.
 *
 * @param rotaryAllowance the inertia of wheels and motors, as a share of the mass
 * @param brakingMs2 service braking on level track, used both for running and for headways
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
        Speed maxSpeed) {

    private static final double GRAVITY_MS2 = 9.81;

    /** Acceleration under full power; negative where the train cannot hold its speed. Gradients rise when positive. */
    public double accelerationMs2(double speedMs, double gradient) {
        double effortKn = speedMs * tractiveEffortKn <= powerKw ? tractiveEffortKn : powerKw / speedMs;
        return (effortKn - resistanceKn(speedMs) - massT * GRAVITY_MS2 * gradient) / (massT * (1 + rotaryAllowance));
    }

    public double resistanceKn(double speedMs) {
        return davisAKn + (davisBKnPerMs + davisCKnPerMs2 * speedMs) * speedMs;
    }

    /** Deceleration under service braking, which a rising gradient helps and a falling one weakens. */
    public double decelerationMs2(double gradient) {
        return brakingMs2 + GRAVITY_MS2 * gradient;
    }
}
