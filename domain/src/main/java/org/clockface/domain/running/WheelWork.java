package org.clockface.domain.running;

/** The work that the motors and the brakes of one unit do at its wheels. */
record WheelWork(double tractionKj, double brakingKj) {
    static final WheelWork NONE = new WheelWork(0, 0);

    /** Short enough for resistance to be nearly linear, and for a change from power to braking to be placed. */
    private static final double STEP_M = 100;

    /** Sums the force that the curve implies, so it holds however the train was driven. */
    static WheelWork of(LineProfile line, SpeedCurve curve) {
        double tractionKj = 0;
        double brakingKj = 0;
        int point = 0;
        for (LineProfile.Piece piece : line.pieces()) {
            double fromM = piece.fromM();
            while (fromM < piece.toM()) {
                while (point < curve.points() && curve.metresOf(point) <= fromM) {
                    point++;
                }
                double cornerM = point < curve.points() ? curve.metresOf(point) : piece.toM();
                boolean cruising = curve.energyAt(cornerM) == curve.energyAt(fromM);
                double toM = Math.min(piece.toM(), cruising ? cornerM : Math.min(cornerM, fromM + STEP_M));
                double acceleration = (curve.energyAt(toM) - curve.energyAt(fromM)) / (toM - fromM);
                double forceKn =
                        line.traction().forceKn(curve.speedAt((fromM + toM) / 2), acceleration, piece.gradient());
                tractionKj += Math.max(0, forceKn) * (toM - fromM);
                brakingKj += Math.max(0, -forceKn) * (toM - fromM);
                fromM = toM;
            }
        }
        return new WheelWork(tractionKj, brakingKj);
    }
}
