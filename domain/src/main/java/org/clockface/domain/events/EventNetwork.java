package org.clockface.domain.events;

import java.util.List;

/**
 * An instance of the problem of Serafini and Ukovich, <i>A Mathematical Model for Periodic Scheduling Problems</i> (1989).
 * An activity's slack is the time from its first event to its second, less its lower bound, modulo the period. A timetable
 * is valid if no slack exceeds its span, and the weighted sum of the slacks is to be least.
 *
 * @param period in the instance's own unit of time, often minutes
 * @param eventIds the events' numbers in the file
 */
public record EventNetwork(String name, int period, List<Long> eventIds, List<Activity> activities) {
    public EventNetwork {
        eventIds = List.copyOf(eventIds);
        activities = List.copyOf(activities);
    }
}
