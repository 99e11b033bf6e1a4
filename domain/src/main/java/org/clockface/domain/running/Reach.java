package org.clockface.domain.running;

import java.util.function.DoubleUnaryOperator;
import org.clockface.domain.scenario.Signalling;

/**
 * The reach rule on one stretch. A train needs the track clear as far as it would run in the system times, plus its
 * braking distance and the overlap. The system times count as distance, which is what lengthens the headway where a
 * train slows down.
 */
final class Reach {
    private static final double TOLERANCE_M = 1e-3;

    private final SpeedCurve curve;
    private final LineProfile.Brakes brakes;
    private final double runsOnS;
    private final double beyondM;
    /** The reach from each point of the curve. */
    private final double[] reachM;
    /** The furthest that the reach has got by each point of the curve; it falls back while the train brakes. */
    private final double[] furthestM;

    private Reach(Motion.Stretch stretch, DoubleUnaryOperator rateFromService, double runsOnS, double beyondM) {
        this.curve = stretch.curve();
        this.brakes = stretch.line()
                .brakes(rateFromService.applyAsDouble(stretch.line().traction().brakingMs2()));
        this.runsOnS = runsOnS;
        this.beyondM = beyondM;
        reachM = new double[curve.points()];
        furthestM = new double[curve.points()];
        for (int i = 0; i < furthestM.length; i++) {
            reachM[i] = from(curve.metresOf(i));
            furthestM[i] = Math.max(reachM[i], i == 0 ? Double.NEGATIVE_INFINITY : furthestM[i - 1]);
        }
    }

    static Reach byService(Motion.Stretch stretch, Signalling signalling) {
        return new Reach(stretch, rate -> rate, signalling.systemTimeS(), signalling.overlapM());
    }

    static Reach byEmergency(Motion.Stretch stretch, Signalling signalling) {
        return new Reach(
                stretch, signalling.separation()::emergencyMs2, signalling.emergencyTimeS(), signalling.overlapM());
    }

    /** How far the front is sure to come, short of an accident: to where its strongest service braking would stop it. */
    static Reach asLeader(Motion.Stretch stretch, Signalling signalling) {
        return new Reach(stretch, signalling.separation()::leaderMs2, 0, 0);
    }

    private double from(double frontM) {
        double speed = curve.speedAt(frontM);
        return brakes.stoppingPointM(frontM + speed * runsOnS, speed) + beyondM;
    }

    /** Whether the reach gets to a place before the stretch ends. */
    boolean touches(double targetM) {
        return targetM <= furthestM[furthestM.length - 1];
    }

    /** The time from the start of the stretch at which the reach first touches a place; negative if it already has. */
    double firstTouchS(double targetM) {
        if (targetM <= furthestM[0]) {
            return curve.timeAt(curve.startM() - (furthestM[0] - targetM));
        }
        int point = 0;
        for (int beyond = furthestM.length - 1; beyond - point > 1; ) {
            int middle = (point + beyond) / 2;
            if (furthestM[middle] < targetM) {
                point = middle;
            } else {
                beyond = middle;
            }
        }
        return curve.timeAt(frontWhenTouching(targetM, point));
    }

    private double frontWhenTouching(double targetM, int pointBefore) {
        double lowM = curve.metresOf(pointBefore);
        double highM = curve.metresOf(pointBefore + 1);
        double lowError = reachM[pointBefore] - targetM;
        double highError = reachM[pointBefore + 1] - targetM;
        for (int i = 0; i < 40 && highError > TOLERANCE_M && lowError < -TOLERANCE_M; i++) {
            double frontM = lowM + (highM - lowM) * lowError / (lowError - highError);
            double error = from(frontM) - targetM;
            if (error < 0) {
                lowM = frontM;
                lowError = error;
            } else {
                highM = frontM;
                highError = error;
            }
        }
        return highError <= TOLERANCE_M ? highM : lowM;
    }
}
