package org.clockface.domain.running;

import java.util.Arrays;

/**
 * Speed against distance, with constant acceleration between its points. It stores energy per unit of mass, v^2 / 2,
 * which is then linear in distance, so that curves combine exactly.
 */
final class SpeedCurve {
    private static final double SAME_PLACE_M = 1e-7;

    private final double[] metres;
    private final double[] energies;
    private final double[] seconds;

    private SpeedCurve(double[] metres, double[] energies) {
        this.metres = metres;
        this.energies = energies;
        this.seconds = new double[metres.length];
        for (int i = 1; i < metres.length; i++) {
            seconds[i] = seconds[i - 1] + timeOver(metres[i] - metres[i - 1], energies[i - 1], energies[i]);
        }
    }

    /** Collects points in order of distance. */
    static final class Builder {
        private double[] metres = new double[64];
        private double[] energies = new double[64];
        private int size;

        Builder add(double atM, double energy) {
            if (size > 0 && atM - metres[size - 1] < SAME_PLACE_M) {
                energies[size - 1] = Math.max(0, energy);
                return this;
            }
            if (size == metres.length) {
                metres = Arrays.copyOf(metres, size * 2);
                energies = Arrays.copyOf(energies, size * 2);
            }
            metres[size] = atM;
            energies[size++] = Math.max(0, energy);
            return this;
        }

        SpeedCurve build() {
            return new SpeedCurve(Arrays.copyOf(metres, size), Arrays.copyOf(energies, size));
        }
    }

    static double energy(double speedMs) {
        return speedMs * speedMs / 2;
    }

    static double speed(double energy) {
        return Math.sqrt(2 * Math.max(0, energy));
    }

    private static double timeOver(double lengthM, double fromEnergy, double toEnergy) {
        return lengthM <= 0 ? 0 : 2 * lengthM / (speed(fromEnergy) + speed(toEnergy));
    }

    int points() {
        return metres.length;
    }

    double metresOf(int point) {
        return metres[point];
    }

    double startM() {
        return metres[0];
    }

    double endM() {
        return metres[metres.length - 1];
    }

    double durationS() {
        return seconds[seconds.length - 1];
    }

    double topSpeedMs() {
        return speed(Arrays.stream(energies).max().orElse(0));
    }

    /** The last point at or before a value, short of the final one. */
    private static int segment(double[] values, double value) {
        int found = Arrays.binarySearch(values, value);
        return Math.max(0, Math.min(values.length - 2, found >= 0 ? found : -found - 2));
    }

    double energyAt(double atM) {
        return energyIn(segment(metres, atM), atM);
    }

    private double energyIn(int segment, double atM) {
        if (atM <= metres[segment] || segment == metres.length - 1) {
            return energies[segment];
        }
        double share = Math.min(1, (atM - metres[segment]) / (metres[segment + 1] - metres[segment]));
        return energies[segment] + share * (energies[segment + 1] - energies[segment]);
    }

    double speedAt(double atM) {
        return speed(energyAt(atM));
    }

    /** The time from the start. Beyond a moving end the train is taken to keep its speed. */
    double timeAt(double atM) {
        double inside = Math.max(startM(), Math.min(endM(), atM));
        int i = segment(metres, inside);
        double energy = energyIn(i, inside);
        double time = seconds[i] + timeOver(inside - metres[i], energies[i], energy);
        return energy > 0 ? time + (atM - inside) / speed(energy) : time;
    }

    double positionAt(double timeS) {
        if (timeS >= durationS()) {
            return endM();
        }
        int i = segment(seconds, timeS);
        double elapsed = Math.max(0, timeS - seconds[i]);
        double acceleration = (energies[i + 1] - energies[i]) / (metres[i + 1] - metres[i]);
        return metres[i] + elapsed * (speed(energies[i]) + acceleration * elapsed / 2);
    }

    SpeedCurve slice(double fromM, double toM) {
        Builder part = new Builder().add(fromM, energyAt(fromM));
        for (int i = 0; i < metres.length; i++) {
            if (metres[i] > fromM && metres[i] < toM) {
                part.add(metres[i], energies[i]);
            }
        }
        return part.add(toM, energyAt(toM)).build();
    }

    /** This curve with a part of it replaced. */
    SpeedCurve splice(SpeedCurve part) {
        Builder whole = new Builder();
        for (int i = 0; i < metres.length && metres[i] < part.startM(); i++) {
            whole.add(metres[i], energies[i]);
        }
        for (int i = 0; i < part.metres.length; i++) {
            whole.add(part.metres[i], part.energies[i]);
        }
        for (int i = 0; i < metres.length; i++) {
            if (metres[i] > part.endM()) {
                whole.add(metres[i], energies[i]);
            }
        }
        return whole.build();
    }

    SpeedCurve cappedAt(double speedMs) {
        return slowerOf(new Builder()
                .add(startM(), energy(speedMs))
                .add(endM(), energy(speedMs))
                .build());
    }

    /** This curve with every speed lowered in the same proportion, so that it takes the given time. */
    SpeedCurve stretchedTo(double timeS) {
        double share = durationS() / timeS;
        return new SpeedCurve(
                metres,
                Arrays.stream(energies).map(energy -> energy * share * share).toArray());
    }

    /** The slower of two curves over the same distance, at every point. */
    SpeedCurve slowerOf(SpeedCurve other) {
        return combine(other, -1);
    }

    /** The faster of two curves over the same distance, at every point. */
    SpeedCurve fasterOf(SpeedCurve other) {
        return combine(other, 1);
    }

    private SpeedCurve combine(SpeedCurve other, int preferredSign) {
        Builder result = new Builder();
        int mine = 0;
        int theirs = 0;
        double lastM = startM();
        double lastLead = 0;
        while (mine < metres.length || theirs < other.metres.length) {
            double myNextM = mine < metres.length ? metres[mine] : Double.MAX_VALUE;
            double theirNextM = theirs < other.metres.length ? other.metres[theirs] : Double.MAX_VALUE;
            double atM = Math.min(myNextM, theirNextM);
            double myEnergy = energyIn(Math.max(0, mine - 1), atM);
            double theirEnergy = other.energyIn(Math.max(0, theirs - 1), atM);
            double lead = (myEnergy - theirEnergy) * preferredSign;
            if (lead * lastLead < 0) {
                double crossingM = lastM + (atM - lastM) * lastLead / (lastLead - lead);
                result.add(crossingM, energyIn(Math.max(0, mine - 1), crossingM));
            }
            // A corner of the curve that does not count here adds nothing.
            if (lead == 0 || atM == (lead > 0 ? myNextM : theirNextM)) {
                result.add(atM, lead > 0 ? myEnergy : theirEnergy);
            }
            mine += myNextM == atM ? 1 : 0;
            theirs += theirNextM == atM ? 1 : 0;
            lastM = atM;
            lastLead = lead;
        }
        return result.build();
    }
}
