package org.clockface.domain.network;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.clockface.domain.stock.RollingStock;

/**
 * A stretch of one track between two nodes.
 *
 * <p>A node has two sides. Tracks that end at it lie on one and tracks that start at it on the other, and a train
 * crosses from side to side. That is what keeps a train from turning back through a turnout.
 *
 * @param flipped ends that join the other side of their node, which one side of a triangle needs
 * @param clearances what stock must be cleared for to run here
 * @param passesOver tracks that this one crosses by a flyover
 */
public record Track(
        String id,
        String from,
        String to,
        Traffic traffic,
        Set<End> flipped,
        double lengthM,
        Running running,
        Optional<TimingPoint> timingPoint,
        Set<String> clearances,
        List<Crossing> crossings,
        List<String> passesOver) {

    public Track {
        flipped = Set.copyOf(flipped);
        clearances = Set.copyOf(clearances);
        crossings = List.copyOf(crossings);
        passesOver = List.copyOf(passesOver);
    }

    /** Which way trains may run. Forward is from {@code from} to {@code to}. */
    public enum Traffic {
        FORWARD,
        BACKWARD,
        BOTH
    }

    /** One end of a track. */
    public enum End {
        FROM,
        TO
    }

    /**
     * The location at which trains on this track are timed.
     *
     * @param atM where passing trains are timed, from the start of the track
     * @param platformM the length of the platform; absent on a through line
     */
    public record TimingPoint(String location, double atM, OptionalDouble platformM) {}

    /** A flat crossing, shared by every track that names it. */
    public record Crossing(String id, double atM) {}

    public String node(End end) {
        return end == End.FROM ? from : to;
    }

    public Optional<String> location() {
        return timingPoint.map(TimingPoint::location);
    }

    public boolean isAt(String location) {
        return timingPoint.isPresent() && timingPoint.get().location().equals(location);
    }

    public boolean isPlatform() {
        return timingPoint.isPresent() && timingPoint.get().platformM().isPresent();
    }

    /** The length of the platform, or zero where there is none. */
    public double platformM() {
        return timingPoint.isPresent() ? timingPoint.get().platformM().orElse(0) : 0;
    }

    public boolean admits(RollingStock stock) {
        return stock.clearances().containsAll(clearances);
    }

    // Tracks are map keys in every route search, so the hash leaves out all but the id.
    @Override
    public int hashCode() {
        return id.hashCode();
    }
}
