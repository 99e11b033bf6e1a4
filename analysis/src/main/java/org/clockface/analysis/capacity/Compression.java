package org.clockface.analysis.capacity;

import java.util.List;
import java.util.Optional;
import org.clockface.analysis.Asset;
import org.clockface.analysis.TrackUse;

/**
 * A part of a timetable with its trains pushed as close together as they will go.
 *
 * @param trains how many trains use the part in each period
 * @param occupiedS the shortest period in which they could repeat
 * @param leastBuffer the closest that two trains come in the timetable itself; absent if there are none
 * @param critical the assets on which the compressed trains touch, those where most do first
 * @param orderly false if conflicting trains change places where they cannot; {@code occupiedS} is then a lower bound
 */
public record Compression(
        int trains,
        double occupiedS,
        int periodS,
        Optional<TrackUse.Succession> leastBuffer,
        List<Asset> critical,
        boolean orderly) {
    public Compression {
        critical = List.copyOf(critical);
    }

    /** The share of the period that is occupied. Only trains in conflict take it above 1. */
    public double occupancy() {
        return occupiedS / periodS;
    }

    public boolean hasConflict() {
        return !orderly || leastBuffer.filter(pair -> pair.bufferS() < 0).isPresent();
    }
}
