package org.clockface.domain.headway;

import java.util.function.DoubleUnaryOperator;
import org.clockface.domain.scenario.Signalling;
import org.clockface.domain.units.Speed;

/**
 * The method and the values from which {@link Headways} works. Start from a published set, and change what differs.
 *
 * @param sectionM the length of a detection section; moving block ignores it
 * @param gradientPercent positive where the line rises
 * @param speedUncertaintyPercent adds this share of the time to cover the braking distance, as SYSTRA advises
 * @param odometryPercent lengthens the overlap by this share of the section and the train, as Hasegawa and others do
 */
public record HeadwayBasis(
        Method method,
        Signalling signalling,
        StudyTrain train,
        double sectionM,
        double gradientPercent,
        double speedUncertaintyPercent,
        double odometryPercent) {

    /** The reaction time of automatic operation, in place of the driver's, in both methods. */
    public static final double AUTOMATIC_REACTION_S = 3;

    public static final HeadwayBasis SYSTRA = new HeadwayBasis(
            Method.SYSTRA, Signalling.DEFAULT, StudyTrain.HIGH_SPEED, Signalling.DEFAULT_SECTION_M, 0, 0, 0);

    /** Its update time includes the interlocking's, and its turnout time the locking. */
    public static final HeadwayBasis HS2_LTD =
            SYSTRA.with(Method.HS2).with(new Signalling(2, 7, 1, 1, 6, 3, 300, 400, 12));

    private static final double LEAST_DECELERATION_MS2 = 0.01;

    public HeadwayBasis {
        HeadwayException.require(
                sectionM >= 0 && speedUncertaintyPercent >= 0 && odometryPercent >= 0,
                "A section's length and the uncertainties cannot be negative.");
    }

    /** A method with its own values. */
    public static HeadwayBasis of(Method method) {
        return method == Method.HS2 ? HS2_LTD : SYSTRA;
    }

    public HeadwayBasis with(Method other) {
        return new HeadwayBasis(
                other, signalling, train, sectionM, gradientPercent, speedUncertaintyPercent, odometryPercent);
    }

    public HeadwayBasis with(Signalling other) {
        return new HeadwayBasis(
                method, other, train, sectionM, gradientPercent, speedUncertaintyPercent, odometryPercent);
    }

    public HeadwayBasis with(StudyTrain other) {
        return new HeadwayBasis(
                method, signalling, other, sectionM, gradientPercent, speedUncertaintyPercent, odometryPercent);
    }

    public HeadwayBasis withSectionM(double metres) {
        return new HeadwayBasis(
                method, signalling, train, metres, gradientPercent, speedUncertaintyPercent, odometryPercent);
    }

    /** Classic signalling, laid out so that a train stops from the line speed in so many sections. */
    public HeadwayBasis withSectionsToStop(int sections, Speed line) {
        HeadwayException.require(sections > 0, "A braking distance needs at least one section.");
        return withSectionM(serviceBraking().toStandM(line) / sections);
    }

    public HeadwayBasis withGradientPercent(double percent) {
        return new HeadwayBasis(method, signalling, train, sectionM, percent, speedUncertaintyPercent, odometryPercent);
    }

    public HeadwayBasis withSpeedUncertaintyPercent(double percent) {
        return new HeadwayBasis(method, signalling, train, sectionM, gradientPercent, percent, odometryPercent);
    }

    public HeadwayBasis withOdometryPercent(double percent) {
        return new HeadwayBasis(method, signalling, train, sectionM, gradientPercent, speedUncertaintyPercent, percent);
    }

    /** The length in which track is given up: a section, or nothing under moving block. */
    public double blockM() {
        return signalling.system().hasMovingBlock() ? 0 : sectionM;
    }

    /** On this gradient. */
    public Braking serviceBraking() {
        return braking(rate -> rate);
    }

    Braking emergencyBraking() {
        return braking(signalling.separation()::emergencyMs2);
    }

    Braking leaderBraking() {
        return braking(signalling.separation()::leaderMs2);
    }

    private Braking braking(DoubleUnaryOperator levelRate) {
        return train.braking().map(levelRate.andThen(this::onGradient));
    }

    private double onGradient(double levelMs2) {
        double helpMs2 = train.traction().decelerationMs2(gradientPercent / 100)
                - train.traction().decelerationMs2(0);
        if (levelMs2 + helpMs2 < LEAST_DECELERATION_MS2) {
            throw new HeadwayException("Brakes of %s m/s\u00b2 cannot stop the train on a gradient of %s%%."
                    .formatted(HeadwayException.show(levelMs2), HeadwayException.show(gradientPercent)));
        }
        double lengthening = levelMs2 / (levelMs2 + helpMs2);
        return levelMs2 / (method == Method.HS2 ? Math.max(1, Math.round(lengthening * 100)) / 100.0 : lengthening);
    }
}
