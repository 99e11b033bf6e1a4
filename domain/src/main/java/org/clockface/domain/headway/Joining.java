package org.clockface.domain.headway;

import java.util.Optional;
import java.util.OptionalDouble;
import org.clockface.domain.units.Speed;

/**
 * How a train joins the line behind a through train, for {@link Headways#converge(Speed, Joining)}.
 *
 * @param turnout absent for a train that starts from a stand as the through train passes
 * @param approach its speed when it is given the turnout; by default the turnout's
 * @param startDelayS for a train that starts from a stand
 * @param accelerationMs2 a steady rate, in place of the train's own power
 * @param regainLossS the time that it loses in gaining the line speed, where that is known; it comes before both
 */
public record Joining(
        Optional<Speed> turnout,
        Optional<Speed> approach,
        double startDelayS,
        OptionalDouble accelerationMs2,
        OptionalDouble regainLossS) {

    /** The same train at another turnout. */
    public Joining at(Speed other) {
        return new Joining(
                Optional.of(other),
                approach.filter(speed -> speed.metresPerSecond() < other.metresPerSecond()),
                startDelayS,
                accelerationMs2,
                regainLossS);
    }

    /** Whether the acceleration is that of the study's train. */
    public boolean isUnderOwnPower() {
        return accelerationMs2.isEmpty() && regainLossS.isEmpty();
    }
}
