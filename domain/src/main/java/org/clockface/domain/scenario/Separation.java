package org.clockface.domain.scenario;

import org.clockface.domain.network.Running;
import org.clockface.domain.network.Track;

/**
 * The signalling system, with the values that only some systems use.
 *
 * @param emergencyBrakingMs2 REBAD: the least emergency braking on level track that can be relied on
 * @param leaderBrakingMs2 REBAD: the strongest service braking of the train ahead
 * @param movingBlockM moving block: the lengths in which a scenario's track is taken and given up
 */
public record Separation(
        SignallingSystem system, double emergencyBrakingMs2, double leaderBrakingMs2, double movingBlockM) {

    /** Level 2. The rates are those of the REBAD paper for a train without eddy-current brakes. */
    public static final Separation DEFAULT = new Separation(SignallingSystem.ETCS_2, 0.8, 1.05, 100);

    private static final double SHOWN_M = 500;

    public Separation with(SignallingSystem other) {
        return new Separation(other, emergencyBrakingMs2, leaderBrakingMs2, movingBlockM);
    }

    /** The emergency braking of a train, which is never weaker than its service braking. */
    public double emergencyMs2(double serviceMs2) {
        return Math.max(emergencyBrakingMs2, serviceMs2);
    }

    /** The strongest braking to expect of a train, which is never weaker than its service braking. */
    public double leaderMs2(double serviceMs2) {
        return Math.max(leaderBrakingMs2, serviceMs2);
    }

    /** How many sections of a track a chart or table shows as one: under moving block, those of about half a kilometre. */
    public int shownTogether(Track track) {
        return system.hasMovingBlock() ? (int) Math.max(1, SHOWN_M * sectionsOf(track) / track.lengthM()) : 1;
    }

    /** Into how many equal sections a track is divided; none if it is timed. */
    public int sectionsOf(Track track) {
        if (!(track.running() instanceof Running.Signalled signalled)) {
            return 0;
        }
        double longestM = system.hasMovingBlock() ? Math.min(movingBlockM, signalled.sectionM()) : signalled.sectionM();
        return Math.max(1, (int) Math.ceil(track.lengthM() / longestM - 1e-9));
    }
}
