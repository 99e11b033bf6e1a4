package org.clockface.formats.comparison;

import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import org.clockface.analysis.simulation.Estimate;

/** One figure over several seeds. */
public record Spread(List<Double> values) {
    /** Means that differ by less than this differ only by rounding. */
    private static final double ROUNDING = 1e-9;

    public Spread {
        values = List.copyOf(values);
        if (values.isEmpty()) {
            throw new IllegalArgumentException("A spread needs a value");
        }
    }

    public double mean() {
        return values.stream().mapToDouble(Double::doubleValue).average().orElseThrow();
    }

    public double least() {
        return Collections.min(values);
    }

    public double most() {
        return Collections.max(values);
    }

    /**
     * How far apart two means may be by chance alone: half the width of Welch's 95% confidence interval. Empty unless each
     * has two values, since one value shows no noise.
     */
    OptionalDouble noiseAgainst(Spread other) {
        if (values.size() < 2 || other.values.size() < 2) {
            return OptionalDouble.empty();
        }
        double mine = varianceOfMean();
        double theirs = other.varianceOfMean();
        if (mine + theirs == 0) {
            return OptionalDouble.of(0);
        }
        double freedom = Math.pow(mine + theirs, 2)
                / (mine * mine / (values.size() - 1) + theirs * theirs / (other.values.size() - 1));
        return OptionalDouble.of(Estimate.criticalT((int) (freedom + ROUNDING)) * Math.sqrt(mine + theirs));
    }

    boolean differsFrom(Spread other, double noise) {
        return Math.abs(mean() - other.mean()) > noise + ROUNDING;
    }

    private double varianceOfMean() {
        double mean = mean();
        return values.stream().mapToDouble(value -> Math.pow(value - mean, 2)).sum()
                / (values.size() - 1)
                / values.size();
    }
}
