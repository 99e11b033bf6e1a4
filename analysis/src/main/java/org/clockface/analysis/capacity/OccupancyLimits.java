package org.clockface.analysis.capacity;

import org.clockface.domain.headway.Headway;

/** The occupancy that UIC Code 406, <i>Capacity</i>, recommends for high-speed and mixed-traffic lines. */
public final class OccupancyLimits {
    public static final double PEAK = Headway.PEAK_OCCUPANCY;
    public static final double DAY = 0.60;
    public static final int HOURS_A_DAY = 24;

    private static final double HOUR_S = 3600;

    private OccupancyLimits() {}

    /** Trains an hour at a headway, within the peak limit. */
    static int peakPathsPerHour(double headwayS) {
        return Headway.pathsPerHour(headwayS, PEAK);
    }

    static double perHour(int trains, int periodS) {
        return trains * HOUR_S / periodS;
    }
}
