package org.clockface.domain.running;

import java.util.Locale;

/**
 * A piece of signalled railway, or a flat crossing, that one train holds at a time.
 *
 * @param place the track that a section lies on, the node of a turnout or the name of a crossing
 * @param section counts from 1 at the start of the track; 0 for a turnout or crossing
 */
public record Resource(Kind kind, String place, int section) {

    /** What sort of thing is held. */
    public enum Kind {
        SECTION,
        TURNOUT,
        CROSSING
    }

    /** The name in output files, such as {@code section:main:3} or {@code turnout:north}. */
    public String id() {
        return kind.name().toLowerCase(Locale.ROOT) + ":" + place + (kind == Kind.SECTION ? ":" + section : "");
    }

    /** The name in a sentence. */
    public String description() {
        return switch (kind) {
            case SECTION -> "section " + section + " of track " + place;
            case TURNOUT -> "turnout " + place;
            case CROSSING -> "crossing " + place;
        };
    }

    @Override
    public int hashCode() {
        return (place.hashCode() * 31 + section) * 31 + kind.name().hashCode();
    }
}
