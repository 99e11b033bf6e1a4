package org.clockface.domain.headway;

import org.clockface.domain.stock.Formation;
import org.clockface.domain.stock.Traction;
import org.clockface.domain.units.Speed;

/**
 * The train of a headway study.
 *
 * @param braking service braking on level track
 * @param traction gives its acceleration, and what a gradient does to its braking
 */
public record StudyTrain(double lengthM, Braking braking, Traction traction) {
    /**
     * SYSTRA's length and braking, with the mass and power of the AGV-11 from Hasegawa and others (2014). The drag is
     * assumed, and there is no top speed but what the power allows.
     */
    public static final StudyTrain HIGH_SPEED =
            of(400, new Traction(451.25, 0.05, 273, 8400, 7.2, 0.042, 0.0032, 0.687, Speed.ofKmh(1000)));

    public StudyTrain {
        HeadwayException.require(lengthM >= 0, "A train's length cannot be negative.");
    }

    public static StudyTrain of(Formation formation) {
        return of(
                formation.lengthM(),
                formation
                        .stock()
                        .traction()
                        .orElseThrow(() -> new HeadwayException("Stock "
                                + formation.stock().id() + " has no mass, power or braking, which a headway needs.")));
    }

    private static StudyTrain of(double lengthM, Traction traction) {
        return new StudyTrain(lengthM, Braking.steady(traction.brakingMs2()), traction);
    }

    public StudyTrain withLengthM(double other) {
        return new StudyTrain(other, braking, traction);
    }

    public StudyTrain with(Braking other) {
        return new StudyTrain(lengthM, other, traction);
    }
}
