package org.clockface.report.internal.capacity;

import java.util.List;
import org.clockface.analysis.Asset;
import org.clockface.analysis.TrackUse;
import org.clockface.analysis.capacity.Area;
import org.clockface.analysis.capacity.AreaOccupancy;
import org.clockface.analysis.capacity.Compression;
import org.clockface.analysis.capacity.OccupancyLimits;
import org.jspecify.annotations.Nullable;

/** The compressed timetable of each area against the limits of UIC 406. Occupancies and limits are shares of 1. */
record OccupancyView(double peakLimit, double dayLimit, double hoursADay, List<Row> areas) {
    /** @param atLeast whether conflicts make the figures only a lower bound */
    record Row(
            String name,
            Area.Kind kind,
            List<String> near,
            int trains,
            double peak,
            double day,
            boolean atLeast,
            AreaOccupancy.Verdict verdict,
            @Nullable Integer leastBufferS,
            List<String> critical) {}

    static OccupancyView of(List<AreaOccupancy> areas) {
        return new OccupancyView(
                OccupancyLimits.PEAK,
                OccupancyLimits.DAY,
                areas.get(0).hoursADay(),
                areas.stream().map(OccupancyView::row).toList());
    }

    private static Row row(AreaOccupancy occupancy) {
        Compression compression = occupancy.compression();
        return new Row(
                occupancy.area().name(),
                occupancy.area().kind(),
                occupancy.area().locations(),
                compression.trains(),
                occupancy.peak(),
                occupancy.day(),
                !compression.orderly(),
                occupancy.verdict(),
                compression.leastBuffer().map(TrackUse.Succession::bufferS).orElse(null),
                compression.critical().stream().limit(2).map(Asset::description).toList());
    }
}
