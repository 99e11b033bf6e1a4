package org.clockface.formats.comparison;

import java.util.OptionalDouble;

/**
 * How far a variant's mean lies from the baseline's.
 *
 * @param noise how large chance alone could make the difference; absent where there are too few runs to tell
 */
public record Difference(Measure measure, double amount, OptionalDouble noise, Verdict verdict) {
    /** Whether to believe it. */
    public enum Verdict {
        BEYOND_NOISE,
        WITHIN_NOISE,
        TOO_FEW_RUNS
    }

    static Difference of(Measure measure, Spread variant, Spread baseline) {
        OptionalDouble noise = variant.noiseAgainst(baseline);
        Verdict verdict = Verdict.TOO_FEW_RUNS;
        if (noise.isPresent()) {
            verdict = variant.differsFrom(baseline, noise.getAsDouble()) ? Verdict.BEYOND_NOISE : Verdict.WITHIN_NOISE;
        }
        return new Difference(measure, variant.mean() - baseline.mean(), noise, verdict);
    }
}
