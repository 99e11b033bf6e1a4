package org.clockface.domain.events;

import java.util.List;

/** A time within the period for each event of a network, in the network's order. */
public record EventTimetable(List<Integer> times) {
    public EventTimetable {
        times = List.copyOf(times);
    }
}
