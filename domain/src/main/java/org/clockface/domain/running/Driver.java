package org.clockface.domain.running;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.function.DoubleFunction;
import org.clockface.domain.stock.Traction;

/** Works out how a train is driven over a line: as fast as it can, or slower so as to take a given time. */
final class Driver {
    static final double STEP_S = 2;
    /** No train is timed to crawl more slowly than this. */
    private static final double SLOWEST_CRUISE_MS = 10 / 3.6;

    private static final double TIME_TOLERANCE_S = 1e-3;
    private static final double STALLED_MS = 0.1;

    private final LineProfile line;
    private final Traction traction;
    private final double stepS;

    Driver(LineProfile line, double stepS) {
        this(line, line.traction(), stepS);
    }

    /** Drives with other traction than the line was profiled for, but with the same brakes and top speed. */
    Driver(LineProfile line, Traction traction, double stepS) {
        this.line = line;
        this.traction = traction;
        this.stepS = stepS;
    }

    /** Full power wherever the limits allow it, and braking at the last moment. */
    SpeedCurve fastest(double entryLimitMs, double exitLimitMs) {
        List<LineProfile.Piece> pieces = line.pieces();
        double[] exitEnergies = new double[pieces.size()];
        double allowed = SpeedCurve.energy(exitLimitMs);
        for (int i = pieces.size() - 1; i >= 0; i--) {
            LineProfile.Piece piece = pieces.get(i);
            double ceiling = SpeedCurve.energy(piece.limitMs());
            exitEnergies[i] = Math.min(allowed, ceiling);
            allowed = Math.min(ceiling, exitEnergies[i] + line.deceleration(i) * (piece.toM() - piece.fromM()));
        }
        double energy = Math.min(allowed, SpeedCurve.energy(entryLimitMs));
        SpeedCurve.Builder curve = new SpeedCurve.Builder().add(pieces.get(0).fromM(), energy);
        for (int i = 0; i < pieces.size(); i++) {
            LineProfile.Piece piece = pieces.get(i);
            double ceiling = SpeedCurve.energy(piece.limitMs());
            double brakeFromM = piece.toM() - (ceiling - exitEnergies[i]) / line.deceleration(i);
            if (brakeFromM > piece.fromM()) {
                energy = drive(curve, piece, new Ceiling(piece.fromM(), brakeFromM, ceiling, 0), energy);
            }
            if (brakeFromM < piece.toM()) {
                double fromM = Math.max(piece.fromM(), brakeFromM);
                energy = drive(
                        curve, piece, new Ceiling(fromM, piece.toM(), exitEnergies[i], line.deceleration(i)), energy);
            }
        }
        return curve.build();
    }

    /** A steady limit, or a braking curve down to one. */
    private record Ceiling(double fromM, double toM, double endEnergy, double deceleration) {
        double at(double atM) {
            return endEnergy + deceleration * (toM - atM);
        }
    }

    private double drive(SpeedCurve.Builder curve, LineProfile.Piece piece, Ceiling ceiling, double entryEnergy) {
        double atM = ceiling.fromM();
        double energy = Math.min(entryEnergy, ceiling.at(atM));
        while (atM < ceiling.toM()) {
            double speed = SpeedCurve.speed(energy);
            double acceleration = traction.accelerationMs2(speed, piece.gradient());
            double room = ceiling.at(atM) - energy;
            if (room < 1e-9 && acceleration >= -ceiling.deceleration()) {
                curve.add(ceiling.toM(), ceiling.endEnergy());
                return ceiling.endEnergy();
            }
            if (speed < STALLED_MS && acceleration < 1e-3) {
                throw new CannotRunException("it stalls on track " + piece.track());
            }
            double stepM = Math.min(ceiling.toM() - atM, stepLength(speed));
            double next = energyAfter(energy, stepM, piece.gradient());
            double excess = next - ceiling.at(atM + stepM);
            if (excess > 0 && room >= 1e-9) {
                stepM *= room / (room + excess);
            }
            atM = Math.min(ceiling.toM(), Math.max(atM + stepM, Math.nextUp(atM)));
            energy = excess > 0 ? ceiling.at(atM) : Math.max(0, next);
            curve.add(atM, energy);
        }
        return energy;
    }

    private double stepLength(double speedMs) {
        return Math.max(speedMs, 0.5) * stepS;
    }

    /** One midpoint step under full power; a negative distance steps backwards. */
    private double energyAfter(double energy, double stepM, double gradient) {
        double halfway = energy + traction.accelerationMs2(SpeedCurve.speed(energy), gradient) * stepM / 2;
        return energy + traction.accelerationMs2(SpeedCurve.speed(halfway), gradient) * stepM;
    }

    /** The curve with its top speed lowered until it takes the given time. */
    static SpeedCurve cruiseToTake(SpeedCurve curve, double timeS) {
        return solveForSpeed(curve::cappedAt, curve.topSpeedMs(), timeS);
    }

    /**
     * The curve with time lost between two places, by braking after the first, cruising, and regaining speed before the
     * second. The rest of the run is unchanged, so that each timing section can be worked out alone. Where the stretch
     * is too short, as much as possible is lost.
     */
    SpeedCurve losingTime(SpeedCurve curve, double fromM, double toM, double lostS) {
        SpeedCurve part = curve.slice(fromM, toM);
        SpeedCurve floor = part.slowerOf(brakingFrom(part).fasterOf(acceleratingTo(part)));
        return curve.splice(solveForSpeed(
                speed -> part.cappedAt(speed).fasterOf(floor), part.topSpeedMs(), part.durationS() + lostS));
    }

    private SpeedCurve brakingFrom(SpeedCurve part) {
        double atM = part.startM();
        double energy = part.energyAt(atM);
        SpeedCurve.Builder curve = new SpeedCurve.Builder().add(atM, energy);
        for (int i = line.pieceAt(atM); i < line.pieces().size() && energy > 0 && atM < part.endM(); i++) {
            double nextM =
                    Math.min(Math.min(part.endM(), line.pieces().get(i).toM()), atM + energy / line.deceleration(i));
            energy -= line.deceleration(i) * (nextM - atM);
            atM = nextM;
            curve.add(atM, energy);
        }
        return curve.add(part.endM(), energy).build();
    }

    private SpeedCurve acceleratingTo(SpeedCurve part) {
        Deque<double[]> points = new ArrayDeque<>();
        double atM = part.endM();
        double energy = part.energyAt(atM);
        points.push(new double[] {atM, energy});
        int piece = line.pieceAt(atM);
        while (atM > part.startM() && energy > 0) {
            while (piece > 0 && line.pieces().get(piece).fromM() >= atM) {
                piece--;
            }
            LineProfile.Piece under = line.pieces().get(piece);
            double previousM =
                    Math.max(Math.max(part.startM(), under.fromM()), atM - stepLength(SpeedCurve.speed(energy)));
            energy = energyAfter(energy, previousM - atM, under.gradient());
            atM = previousM;
            points.push(new double[] {atM, energy});
        }
        SpeedCurve.Builder curve = new SpeedCurve.Builder().add(part.startM(), energy);
        points.forEach(point -> curve.add(point[0], point[1]));
        return curve.build();
    }

    /**
     * Finds the cruising speed that takes a given time. Time is nearly linear in the reciprocal of the speed, so false
     * position (the Illinois variant) needs few steps.
     */
    private static SpeedCurve solveForSpeed(DoubleFunction<SpeedCurve> atSpeed, double topMs, double timeS) {
        double slowPace = 1 / Math.min(topMs, SLOWEST_CRUISE_MS);
        SpeedCurve curve = atSpeed.apply(1 / slowPace);
        double slowError = curve.durationS() - timeS;
        double fastPace = 1 / topMs;
        double fastError = atSpeed.apply(topMs).durationS() - timeS;
        double error = slowError;
        for (int i = 0; i < 60 && slowError > 0 && Math.abs(error) > TIME_TOLERANCE_S; i++) {
            double pace = fastPace + (slowPace - fastPace) * fastError / (fastError - slowError);
            double lastError = error;
            curve = atSpeed.apply(1 / pace);
            error = curve.durationS() - timeS;
            if (error > 0) {
                slowPace = pace;
                slowError = error;
                fastError /= lastError > 0 ? 2 : 1;
            } else {
                fastPace = pace;
                fastError = error;
                slowError /= lastError < 0 ? 2 : 1;
            }
        }
        return curve;
    }
}
