package org.clockface.domain.headway;

import static org.clockface.domain.headway.Braking.STAND;

import org.clockface.domain.scenario.Signalling;
import org.clockface.domain.units.Speed;

/**
 * A line on which every train has one speed and steady rates, and keeps its braking distance and a buffer from the next.
 * The method is that of <i>Same Speed Railways</i>, version 3.5, appendices A and B. Capacities are of the whole hour.
 */
public record SameSpeedLine(double accelerationMs2, double brakingMs2, double trainM, double bufferM) {
    /** The article's values. */
    public static final SameSpeedLine DEFAULT = new SameSpeedLine(0.3, 0.5, 400, 100);

    public SameSpeedLine {
        HeadwayException.require(
                accelerationMs2 > 0 && brakingMs2 > 0, "The rates of acceleration and braking must be above 0.");
        HeadwayException.require(
                trainM >= 0 && bufferM >= 0 && trainM + bufferM > 0, "The train and its buffer must have a length.");
    }

    /** Moving block with no system times. */
    private Headways headways() {
        return new Headways(HeadwayBasis.SYSTRA
                .with(new Signalling(0, 0, 0, 0, 0, 0, bufferM, 0, 0))
                .with(StudyTrain.HIGH_SPEED.withLengthM(trainM).with(Braking.steady(brakingMs2)))
                .withSectionM(0));
    }

    /** From the front of one train to the front of the next. */
    public double basicSeparationM(Speed line) {
        return headways().open(line).seconds() * line.metresPerSecond();
    }

    /** Enough for the follower to keep its speed while the leader slows for a turnout. */
    public double extendedSeparationM(Speed line, Speed turnout) {
        return basicSeparationM(line) + slowing(line, turnout).lostS(line) * line.metresPerSecond();
    }

    public double basicTrainsPerHour(Speed line) {
        return trainsPerHour(line, basicSeparationM(line));
    }

    public double extendedTrainsPerHour(Speed line, Speed turnout) {
        return trainsPerHour(line, extendedSeparationM(line, turnout));
    }

    private static double trainsPerHour(Speed line, double separationM) {
        return Headway.HOUR_S * line.metresPerSecond() / separationM;
    }

    /** The speed, up to a limit, with the most trains at the basic separation. */
    public Speed bestSpeed(Speed most) {
        return headways().bestSpeed(most);
    }

    /** Without the dwell. */
    public double stopLossS(Speed line) {
        return hop(line).lostS(line);
    }

    /** Without the dwells. Stations may be too close for the train to reach the line speed between them. */
    public double twoStopsLossS(Speed line, double apartM) {
        HeadwayException.require(apartM >= 0, "A distance cannot be negative.");
        // The length of a hop goes with the square of its top speed.
        double share = Math.min(1, Math.sqrt(apartM / hop(line).distanceM()));
        return stopLossS(line) + hop(new Speed(share * line.metresPerSecond())).lostS(line);
    }

    /** From a stand to a speed, and straight back to a stand. */
    private Ramp hop(Speed top) {
        return Ramp.steady(STAND, top, accelerationMs2).then(Ramp.steady(top, STAND, brakingMs2));
    }

    public double junctionLossS(Speed line, Speed turnout) {
        return twoJunctionsLossS(line, turnout, 0);
    }

    /** The train keeps the turnouts' speed from the first until its tail has cleared the second. */
    public double twoJunctionsLossS(Speed line, Speed turnout, double apartM) {
        HeadwayException.require(apartM >= 0, "A distance cannot be negative.");
        return slowing(line, turnout)
                .then(Ramp.holding(turnout, apartM + trainM))
                .then(Ramp.steady(turnout, line, accelerationMs2))
                .lostS(line);
    }

    /** How far apart two stations must be for each to cost a whole stop. */
    public double stopLengthM(Speed line) {
        return hop(line).distanceM();
    }

    private Ramp slowing(Speed line, Speed turnout) {
        HeadwayException.requireAtMost("The turnout speed", turnout, "the line speed", line);
        return Ramp.steady(line, turnout, brakingMs2);
    }
}
