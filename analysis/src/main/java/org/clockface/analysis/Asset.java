package org.clockface.analysis;

import org.clockface.domain.network.Track;
import org.clockface.domain.running.Resource;

/**
 * Anything that trains take turns to hold.
 *
 * @param id as in {@link Occupation#resource}, or {@code reoccupation:TRACK}
 * @param place the track that it lies on, the node of a turnout or the name of a crossing
 * @param section of signalled track, counted from 1; otherwise 0
 * @param description its name in a sentence
 */
public record Asset(Kind kind, String id, String place, int section, String description) {
    /** What sort of thing is held. */
    public enum Kind {
        SECTION,
        TURNOUT,
        CROSSING,
        /** The {@code from} end of a timed track, held for one headway. */
        TIMED_FROM,
        TIMED_TO,
        PLATFORM,
        /** A platform as only stopping trains hold it: from the arrival until the next may arrive. */
        REOCCUPATION
    }

    public static Asset of(Resource resource) {
        Kind kind = switch (resource.kind()) {
            case SECTION -> Kind.SECTION;
            case TURNOUT -> Kind.TURNOUT;
            case CROSSING -> Kind.CROSSING;
        };
        return new Asset(kind, resource.id(), resource.place(), resource.section(), resource.description());
    }

    public static Asset timedEnd(Track track, Track.End end) {
        boolean from = end == Track.End.FROM;
        return new Asset(
                from ? Kind.TIMED_FROM : Kind.TIMED_TO,
                "timed:" + track.id() + (from ? ":from" : ":to"),
                track.id(),
                0,
                "track " + track.id() + " at " + track.node(end));
    }

    public static Asset platform(Track track) {
        return new Asset(Kind.PLATFORM, "platform:" + track.id(), track.id(), 0, "platform " + track.id());
    }

    public static Asset reoccupation(Track track) {
        return new Asset(
                Kind.REOCCUPATION,
                "reoccupation:" + track.id(),
                track.id(),
                0,
                "reoccupation of platform " + track.id());
    }

    // Assets are map keys for every blocking time, and the id alone tells them apart.
    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
