package org.clockface.formats.netzgrafik;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/**
 * What an import assumes where the editor's file is silent.
 *
 * @param tracks on each link between two nodes: 1 for single track, or an even number, half of them each way
 * @param linkTracks the same for single links, by their two nodes' ids joined with a hyphen; these are never added to
 * @param extraDwellS how much longer than drawn, or than its minimum, a stop may become
 * @param connectionWaitS how long passengers may wait beyond the time to change
 */
public record ImportOptions(
        int tracks,
        Map<String, Integer> linkTracks,
        Fit fit,
        int extraDwellS,
        int connectionWaitS,
        boolean keepsLocks,
        boolean keepsSymmetry,
        boolean turnsRound) {
    public static final int MOST_TRACKS = 20;
    public static final ImportOptions DEFAULT = new ImportOptions(2, Map.of(), Fit.NEEDED, 300, 600, true, true, true);

    /** Which trains get more tracks and platforms if they need them. */
    public enum Fit {
        NONE,
        /** Those that could never get out of each other's way, because of their locks or their speeds. */
        NEEDED,
        /** All, at their drawn times. */
        DRAWN
    }

    public ImportOptions {
        linkTracks = Collections.unmodifiableMap(new TreeMap<>(linkTracks));
        if (!Stream.concat(Stream.of(tracks), linkTracks.values().stream()).allMatch(ImportOptions::isTrackCount)) {
            throw new IllegalArgumentException("A link has 1 track, or an even number up to " + MOST_TRACKS);
        }
    }

    public static boolean isTrackCount(int tracks) {
        return tracks == 1 || (tracks > 0 && tracks <= MOST_TRACKS && tracks % 2 == 0);
    }
}
