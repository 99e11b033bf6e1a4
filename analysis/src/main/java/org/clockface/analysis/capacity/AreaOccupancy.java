package org.clockface.analysis.capacity;

import java.util.Comparator;
import java.util.List;
import org.clockface.analysis.CheckResult;
import org.clockface.domain.scenario.Scenario;

/**
 * One area's compression, set against the limits.
 *
 * @param hoursADay for how many hours of the 24 the pattern runs; an hour at half the service counts as half
 */
public record AreaOccupancy(Area area, Compression compression, double hoursADay) {
    /** From 05:00 to 23:00, say, with no quieter hours. */
    public static final double USUAL_HOURS_A_DAY = 18;

    /** How an area stands against the two limits. */
    public enum Verdict {
        WITHIN,
        OVER_PEAK,
        OVER_DAY,
        OVER_BOTH,
        /** A platform, to which the limits do not apply. */
        NO_LIMIT
    }

    /** Every area that a train uses, the fullest first. */
    public static List<AreaOccupancy> allOf(Scenario scenario, CheckResult check, double hoursADay) {
        Compressor compressor = new Compressor(scenario, check);
        return Area.allOf(scenario.network()).stream()
                .map(area -> new AreaOccupancy(area, compressor.of(area.extent()::contains), hoursADay))
                .filter(row -> row.compression().trains() > 0)
                .sorted(Comparator.comparingDouble(AreaOccupancy::peak).reversed())
                .toList();
    }

    /** The pattern is taken to be the peak. */
    public double peak() {
        return compression.occupancy();
    }

    public double day() {
        return peak() * hoursADay / OccupancyLimits.HOURS_A_DAY;
    }

    /** For how long the pattern could run before the day's limit is passed. */
    public double mostHoursADay() {
        return OccupancyLimits.HOURS_A_DAY * Math.min(1, OccupancyLimits.DAY / peak());
    }

    public boolean isOverPeakLimit() {
        return area.kind().hasLimits() && peak() > OccupancyLimits.PEAK;
    }

    public boolean isOverDayLimit() {
        // The allowance keeps rounding error from failing an area that is exactly at the limit.
        return area.kind().hasLimits() && day() > OccupancyLimits.DAY + 1e-12;
    }

    public Verdict verdict() {
        if (isOverPeakLimit()) {
            return isOverDayLimit() ? Verdict.OVER_BOTH : Verdict.OVER_PEAK;
        }
        if (isOverDayLimit()) {
            return Verdict.OVER_DAY;
        }
        return area.kind().hasLimits() ? Verdict.WITHIN : Verdict.NO_LIMIT;
    }
}
