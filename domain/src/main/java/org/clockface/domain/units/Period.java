package org.clockface.domain.units;

/** The time after which the timetable repeats. All times are whole seconds. */
public record Period(int seconds) {
    public static final Period HOUR = new Period(3600);

    public Period {
        if (seconds <= 0) {
            throw new IllegalArgumentException("A period must be positive, not " + seconds);
        }
    }

    /** The same moment in the first period. */
    public int wrap(int time) {
        // Most times are within a period of the first, and a division is slow.
        if (time >= -seconds && time - seconds < seconds) {
            return time < 0 ? time + seconds : time < seconds ? time : time - seconds;
        }
        return Math.floorMod(time, seconds);
    }

    /** The shortest wait of at least {@code minimum} from one repeating event to another. */
    public int wait(int from, int to, int minimum) {
        return minimum + wrap(to - from - minimum);
    }

    /** How far apart two repeating events are, whichever comes first. */
    public int distance(int one, int other) {
        int ahead = wrap(other - one);
        return Math.min(ahead, seconds - ahead);
    }

    /** The least shift, either way, that brings a repeating time between two bounds; zero if it is there already. */
    public int outside(int time, int earliest, int latest) {
        int late = wrap(time - earliest);
        int width = latest - earliest;
        return late <= width ? 0 : Math.min(late - width, seconds - late);
    }

    /** The start of the given one of {@code parts} equal parts of the period, rounded down. */
    public int share(int part, int parts) {
        return (int) ((long) seconds * part / parts);
    }
}
