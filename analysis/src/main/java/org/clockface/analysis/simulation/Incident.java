package org.clockface.analysis.simulation;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.clockface.domain.network.Track;
import org.clockface.domain.units.Speed;

/**
 * Things that go wrong once, on a railway that is already full of trains. Times are on the timetable's clock.
 *
 * @param lateTrainsS by how much trains set out late, by name
 * @param startS when the blockages and restrictions begin
 * @param durationS how long they last
 */
public record Incident(
        Map<String, Integer> lateTrainsS,
        List<Stretch> blockages,
        List<Restriction> restrictions,
        int startS,
        int durationS) {
    public static final Incident NONE = new Incident(Map.of(), List.of(), List.of(), 0, 0);

    public Incident {
        lateTrainsS = Collections.unmodifiableMap(new TreeMap<>(lateTrainsS));
        blockages = List.copyOf(blockages);
        restrictions = List.copyOf(restrictions);
        if (startS < 0 || durationS < 0 || lateTrainsS.values().stream().anyMatch(lateS -> lateS < 0)) {
            throw new SimulationException("The times of an incident cannot be negative.");
        }
    }

    /** Part of a track, in metres from its start. Timed track and platforms have no parts, so the whole counts. */
    public record Stretch(String track, double fromM, double toM) {
        public static Stretch whole(Track track) {
            return new Stretch(track.id(), 0, track.lengthM());
        }
    }

    /** A temporary speed restriction on signalled track. */
    public record Restriction(Stretch stretch, Speed speed) {}

    public static Incident lateTrain(String train, int seconds) {
        return new Incident(Map.of(train, seconds), List.of(), List.of(), 0, 0);
    }

    public boolean affectsTrack() {
        return !blockages.isEmpty() || !restrictions.isEmpty();
    }

    public boolean isEmpty() {
        return lateTrainsS.isEmpty() && !affectsTrack();
    }
}
