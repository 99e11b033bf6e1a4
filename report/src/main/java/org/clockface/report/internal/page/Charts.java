package org.clockface.report.internal.page;

import org.clockface.report.internal.capacity.CapacityView;
import org.clockface.report.internal.capacity.HeadwayView;
import org.clockface.report.internal.comparison.ComparisonView;
import org.clockface.report.internal.junction.JunctionView;
import org.clockface.report.internal.pattern.PatternView;
import org.jspecify.annotations.Nullable;

/** The data from which the scripts draw. A page has only some of the parts. */
public record Charts(
        @Nullable PatternView pattern,
        @Nullable HeadwayView headways,
        @Nullable CapacityView capacity,
        @Nullable ComparisonView comparison,
        @Nullable JunctionView junction) {

    public static final Charts NONE = new Charts(null, null, null, null, null);

    public Charts with(PatternView part) {
        return new Charts(part, headways, capacity, comparison, junction);
    }

    public Charts with(HeadwayView part) {
        return new Charts(pattern, part, capacity, comparison, junction);
    }

    public Charts with(CapacityView part) {
        return new Charts(pattern, headways, part, comparison, junction);
    }

    public Charts with(ComparisonView part) {
        return new Charts(pattern, headways, capacity, part, junction);
    }

    public Charts with(JunctionView part) {
        return new Charts(pattern, headways, capacity, comparison, part);
    }
}
