package org.clockface.domain.events;

/**
 * A bound on the time from one event to another, modulo the period.
 *
 * @param id as in the file
 * @param from a position in the network's events
 * @param to likewise
 * @param lower may exceed the period
 * @param weight what a unit of slack costs; not negative
 */
public record Activity(long id, int from, int to, int lower, int upper, double weight) {
    public Activity {
        if (upper < lower || !(weight >= 0)) {
            throw new IllegalArgumentException(
                    "Activity " + id + " has its bounds the wrong way round, or a negative weight");
        }
    }

    /** The most slack that it allows. */
    public int span() {
        return upper - lower;
    }
}
