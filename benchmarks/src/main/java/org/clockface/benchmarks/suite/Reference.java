package org.clockface.benchmarks.suite;

import com.fasterxml.jackson.annotation.JsonProperty;

/** A score that others have reached. */
public record Reference(Kind kind, double score) {
    /** Where the score comes from. */
    public enum Kind {
        @JsonProperty("record")
        RECORD,
        @JsonProperty("supplied")
        SUPPLIED
    }

    /** How far above it another score lies. Negative is better. */
    public double gapPercent(double other) {
        return 100 * (other - score) / Math.max(1, score);
    }
}
