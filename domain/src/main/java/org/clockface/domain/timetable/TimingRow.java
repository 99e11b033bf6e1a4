package org.clockface.domain.timetable;

import java.util.List;

/**
 * A train at one timing point. Times count from the start of the period in which the train sets out and do not wrap.
 * A start, an end and a pass have two equal times.
 *
 * @param via tracks run over since the row before, named where the route is not the quickest one
 */
public record TimingRow(
        String location, String track, int arrival, int departure, Activity activity, List<String> via) {
    public TimingRow {
        via = List.copyOf(via);
    }

    /** What the train does at the timing point. */
    public enum Activity {
        START,
        STOP,
        PASS,
        END
    }

    public TimingRow shifted(int seconds) {
        return new TimingRow(location, track, arrival + seconds, departure + seconds, activity, via);
    }
}
