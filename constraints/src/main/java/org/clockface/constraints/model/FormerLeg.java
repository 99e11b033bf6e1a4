package org.clockface.constraints.model;

import java.util.Optional;
import java.util.OptionalInt;
import org.clockface.domain.network.Track;

/**
 * A leg as an existing timetable has it. Parts are missing where the service's calls or the tracks have changed since.
 *
 * @param fromTrack given only at a train's origin, since every other platform ends a leg
 * @param option the very run, if it can still be made
 * @param forms the train that its stock works next
 */
public record FormerLeg(
        OptionalInt departureS,
        OptionalInt arrivalS,
        Optional<String> fromTrack,
        Optional<String> toTrack,
        Optional<LegOption> option,
        Optional<String> forms) {

    /** The platforms that an option changes or, failing that, one for another way between them. */
    int trackChanges(LegOption other) {
        int platforms = changes(fromTrack, other.fromTrack()) + changes(toTrack, other.toTrack());
        if (platforms > 0 || option.isEmpty() || option.get().equals(other)) {
            return platforms;
        }
        LegOption former = option.get();
        boolean sameStart = former.fromTrackNumber() == other.fromTrackNumber();
        // With the same route and running time, only the passing times can have changed, which no other rule sees.
        boolean otherWay = !former.route().equals(other.route()) || former.runningTimeS() == other.runningTimeS();
        return sameStart && otherWay ? 1 : 0;
    }

    private static int changes(Optional<String> former, Track track) {
        return former.isPresent() && !former.get().equals(track.id()) ? 1 : 0;
    }
}
