package org.clockface.analysis.simulation;

import java.util.OptionalDouble;

/**
 * A mean over days, which are independent.
 *
 * @param halfWidth half the width of its 95% confidence interval; absent for a single day
 */
public record Estimate(double mean, OptionalDouble halfWidth) {
    /** Student's t that chance exceeds, either way, one time in twenty, by degrees of freedom from 1. */
    private static final double[] CRITICAL_T = {12.706, 4.303, 3.182, 2.776, 2.571, 2.447, 2.365, 2.306, 2.262, 2.228};

    static Estimate of(int count, double sum, double sumOfSquares) {
        double mean = sum / count;
        if (count < 2) {
            return new Estimate(mean, OptionalDouble.empty());
        }
        double variance = Math.max(0, sumOfSquares - sum * mean) / (count - 1);
        return new Estimate(mean, OptionalDouble.of(criticalT(count - 1) * Math.sqrt(variance / count)));
    }

    /** Student's t for a 95% interval. Beyond the table, the first terms of its series are good to 0.01. */
    public static double criticalT(int freedom) {
        return freedom <= CRITICAL_T.length
                ? CRITICAL_T[freedom - 1]
                : 1.96 + 2.37 / freedom + 2.82 / freedom / freedom;
    }

    /** The estimate in units of a positive size. */
    public Estimate over(double size) {
        return new Estimate(
                mean / size, halfWidth.stream().map(half -> half / size).findAny());
    }

    /** Whether the interval leaves out zero. */
    public boolean isBeyondNoise() {
        return halfWidth.isPresent() && Math.abs(mean) > halfWidth.getAsDouble();
    }
}
