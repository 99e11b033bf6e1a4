package org.clockface.domain.rules;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** Every rule, under the one name that it has in the score, the checker, the output files and the manual. */
public enum Rule {
    PATH_CONFLICT,
    PLATFORM_CONFLICT,
    CORRIDOR_HEADWAY,
    RECOVERY_GAPS,
    DWELL,
    DIVIDE_JOIN,
    TURNROUND,
    STOCK_CLEARANCE,
    PLATFORM_LENGTH,
    INTERVAL_TOLERANCE,
    REGULAR_RUNS,
    SYMMETRY,
    TIME_STEP,
    DEPARTURE_WINDOW,
    CONNECTION,
    PINNED_TIME,
    PINNED_PLATFORM,
    ROUTE,
    /** Only an edited timetable can break this: the solver's running times come from the physics. */
    RUNNING_TIME,
    /** Only an edited timetable can break this: the solver plans every train with all its calls. */
    SERVICE_PATTERN,

    /** Points for each second above the unhindered time, times the service's weight. */
    JOURNEY_TIME(4),
    /** Points for each second by which an interval differs from even. */
    EVEN_INTERVALS(1),
    /** Points for each second by which the time between two recovery gaps differs from even. */
    GAP_SPREAD(4),
    /** Points for each time that a turnout moves between successive trains. */
    TURNOUT_MOVEMENTS(10),
    /** Points for each unit. */
    FLEET_SIZE(2400),
    /** Points for each second of waiting above the time to change, times the connection's weight. */
    CONNECTION_TIME(2),
    /** Points for each second of knock-on delay to expect in ten periods. */
    KNOCK_ON_RISK(8),
    /** Points for each second by which an arrival or departure of an existing timetable moves. */
    TIME_CHANGE(100),
    /** Points for each platform or route of an existing timetable that changes. */
    TRACK_CHANGE(6000);

    private final int defaultWeight;

    Rule() {
        this(0);
    }

    Rule(int defaultWeight) {
        this.defaultWeight = defaultWeight;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    public boolean isHard() {
        return defaultWeight == 0;
    }

    /** The weight of a soft rule that a scenario leaves unset. */
    public int defaultWeight() {
        return defaultWeight;
    }

    public static Optional<Rule> withId(String id) {
        return Arrays.stream(values()).filter(rule -> rule.id().equals(id)).findFirst();
    }
}
