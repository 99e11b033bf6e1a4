package org.clockface.benchmarks.results;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Locale;

/** What a run measures. Times count from its start, and include building the model. */
public enum Figure {
    SCORE("Score", 2),
    /** By how much the closest timetable missed the hard rules, where none was valid. */
    SHORT_BY("Closest short by", 0),
    LOWER_BOUND("Lower bound", 2),
    FIRST_VALID_S("First valid, s", 2),
    BEST_S("Best reached, s", 2),
    TOTAL_S("Finished, s", 2),
    SET_UP_S("Set-up, s", 2),
    SET_UP_HEAP_MB("Heap after set-up, MB", 0),
    PEAK_RESIDENT_MB("Peak memory, MB", 0);

    private final String title;
    private final int decimals;

    Figure(String title, int decimals) {
        this.title = title;
        this.decimals = decimals;
    }

    @JsonValue
    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }

    String title() {
        return title;
    }

    int decimals() {
        return decimals;
    }

    public String format(double value) {
        return String.format(Locale.ROOT, "%,." + (value == Math.rint(value) ? 0 : decimals) + "f", value);
    }
}
