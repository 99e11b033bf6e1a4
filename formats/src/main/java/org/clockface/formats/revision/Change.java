package org.clockface.formats.revision;

import java.util.Locale;

/**
 * One difference between two timetables.
 *
 * @param before a time, a track, a list of tracks or a train; empty where there was none
 * @param laterS how much later a time now is, the short way round the period; 0 for other changes
 */
public record Change(String train, String location, Kind kind, String before, String after, int laterS) {
    /** What differs. */
    public enum Kind {
        ADDED,
        REMOVED,
        ARRIVAL,
        DEPARTURE,
        PASS,
        TRACK,
        /** Other tracks between the same two platforms. */
        ROUTE,
        /** A stop that is made or left out now. */
        CALL,
        FORMS;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** Whether passengers see this time. */
    public boolean movesACall() {
        return kind == Kind.ARRIVAL || kind == Kind.DEPARTURE;
    }
}
