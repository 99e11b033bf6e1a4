package org.clockface.domain.network;

import java.util.List;

/** A track as a train runs along it. */
public record DirectedTrack(Track track, boolean forward) {

    /** The ways in which trains may run along a track. */
    public static List<DirectedTrack> waysOf(Track track) {
        return switch (track.traffic()) {
            case FORWARD -> List.of(new DirectedTrack(track, true));
            case BACKWARD -> List.of(new DirectedTrack(track, false));
            case BOTH -> List.of(new DirectedTrack(track, true), new DirectedTrack(track, false));
        };
    }

    public DirectedTrack reversed() {
        return new DirectedTrack(track, !forward);
    }

    public Track.End entry() {
        return forward ? Track.End.FROM : Track.End.TO;
    }

    public Track.End exit() {
        return forward ? Track.End.TO : Track.End.FROM;
    }

    /** Turns a distance from the track's start into one from the train's entry, and back. */
    public double along(double metres) {
        return forward ? metres : track.lengthM() - metres;
    }

    @Override
    public String toString() {
        return track.id() + (forward ? ">" : "<");
    }
}
