package org.clockface.benchmarks.results;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** How a run ended. */
public enum Status {
    /** The checker passed its timetable. */
    VALID,
    NOT_FOUND,
    /** The solver called its timetable valid, but the checker disagrees with that or with its score. */
    REJECTED,
    /** The run broke down. */
    FAILED;

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
