package org.clockface.domain.scenario;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.clockface.domain.units.Speed;

/**
 * The operating margin on signalled track, after SYSTRA, <i>HS2 Capacity and Reliability</i> (2011), chapter 4. It is the
 * most that any of three rules adds to the quickest possible run.
 *
 * @param percent the least time added
 * @param timetabledSpeed the margin is at least what keeping to this speed would lose
 * @param motorsOut the margin is at least what a run would lose with this many motors of each unit cut out
 * @param byDirection margins that replace this one for the trains of a direction
 */
public record Margin(
        double percent,
        Optional<Speed> timetabledSpeed,
        int motorsOut,
        Spread spread,
        Map<String, Margin> byDirection) {
    public static final Margin DEFAULT = new Margin(5, Optional.empty());
    public static final Margin NONE = new Margin(0, Optional.empty());

    /** Where in a journey the margin is spent. */
    public enum Spread {
        /** A lower cruising speed, with full acceleration and braking. */
        CRUISE,
        /** Every speed lowered in the same proportion. */
        EVEN,
        /** Flat out, and then slowly over the last part of the journey. */
        END,
        /** Flat out, with longer stops on the way. What they cannot hold is spent at the end. */
        DWELLS;

        /** Whether legs are run flat out, and their margins kept for later in the journey. */
        public boolean isDeferred() {
            return this == END || this == DWELLS;
        }
    }

    public Margin {
        if (!(percent >= 0) || motorsOut < 0) {
            throw new IllegalArgumentException("A margin cannot be negative");
        }
        byDirection = Collections.unmodifiableMap(new TreeMap<>(byDirection));
    }

    /** A margin taken as a lower cruising speed, in every direction. */
    public Margin(double percent, Optional<Speed> timetabledSpeed) {
        this(percent, timetabledSpeed, 0, Spread.CRUISE, Map.of());
    }

    /** The margin of the trains that run in a direction. */
    public Margin in(String direction) {
        return byDirection.getOrDefault(direction, this);
    }

    /** This margin's own size, spread in the given way in every direction. */
    public Margin withSpread(Spread way) {
        return new Margin(percent, timetabledSpeed, motorsOut, way, Map.of());
    }
}
