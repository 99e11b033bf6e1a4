package org.clockface.analysis.events;

import java.util.List;

/**
 * The verdict on a timetable of an event network.
 *
 * @param broken in the network's order
 * @param weightedSlack over all activities, broken ones too
 */
public record EventCheck(List<BrokenActivity> broken, double weightedSlack) {
    public EventCheck {
        broken = List.copyOf(broken);
    }

    public boolean isValid() {
        return broken.isEmpty();
    }

    /** The units of time by which activities miss their bounds, in all. */
    public long missedBy() {
        return broken.stream().mapToLong(BrokenActivity::missedBy).sum();
    }
}
