package org.clockface.report.internal.pattern;

import java.util.Arrays;
import java.util.List;
import org.clockface.domain.rules.Rule;

/** A hard rule, and what it asks in a sentence. */
record HardRule(String rule, String sentence) {
    static List<HardRule> all() {
        return Arrays.stream(Rule.values())
                .filter(Rule::isHard)
                .map(rule -> new HardRule(rule.id(), sentence(rule)))
                .toList();
    }

    private static String sentence(Rule rule) {
        return switch (rule) {
            case PATH_CONFLICT -> "No two paths need the same track at once.";
            case PLATFORM_CONFLICT -> "Each platform holds one train, with time to reoccupy it.";
            case CORRIDOR_HEADWAY -> "Paths keep the planning headway.";
            case RECOVERY_GAPS -> "Spare paths form the recovery gaps asked for.";
            case DWELL -> "Each stop is within its limits.";
            case DIVIDE_JOIN -> "Trains divide and join in one platform, in time.";
            case TURNROUND -> "Each arrival at a terminus forms a departure.";
            case STOCK_CLEARANCE -> "Stock keeps to track that it is cleared for.";
            case PLATFORM_LENGTH -> "Each train fits its platforms.";
            case INTERVAL_TOLERANCE -> "Intervals are within their tolerance of even.";
            case REGULAR_RUNS -> "The trains of a regular service run alike.";
            case SYMMETRY -> "Symmetric services mirror each other.";
            case TIME_STEP -> "Trains leave on their time steps.";
            case DEPARTURE_WINDOW -> "Trains keep to their windows.";
            case CONNECTION -> "Required connections are made.";
            case PINNED_TIME -> "Pinned times are kept.";
            case PINNED_PLATFORM -> "Pinned platforms are kept.";
            case ROUTE -> "Each train's tracks join up.";
            case RUNNING_TIME -> "Each train can keep its times.";
            case SERVICE_PATTERN -> "Each service has its trains and its calls.";
            case JOURNEY_TIME,
                    EVEN_INTERVALS,
                    GAP_SPREAD,
                    TURNOUT_MOVEMENTS,
                    FLEET_SIZE,
                    CONNECTION_TIME,
                    KNOCK_ON_RISK,
                    TIME_CHANGE,
                    TRACK_CHANGE -> throw new IllegalArgumentException(rule.id() + " is soft");
        };
    }
}
