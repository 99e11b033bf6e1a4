package org.clockface.report.internal.page;

import org.clockface.report.internal.capacity.CapacityView;
import org.clockface.report.internal.capacity.HeadwayView;
import org.clockface.report.internal.comparison.ComparisonView;
import org.clockface.report.internal.junction.JunctionView;
import org.clockface.report.internal.pattern.PatternView;
import org.clockface.report.internal.simulation.SimulationView;
import org.clockface.report.internal.study.StudyView;
import org.jspecify.annotations.Nullable;

/** The data from which the scripts draw. A page has only some of the parts. */
public record Charts(
        @Nullable PatternView pattern,
        @Nullable HeadwayView headways,
        @Nullable CapacityView capacity,
        @Nullable ComparisonView comparison,
        @Nullable JunctionView junction,
        @Nullable SimulationView simulation,
        @Nullable StudyView study) {

    public static final Charts NONE = new Charts(null, null, null, null, null, null, null);

    public Charts with(PatternView part) {
        return new Charts(part, headways, capacity, comparison, junction, simulation, study);
    }

    public Charts with(HeadwayView part) {
        return new Charts(pattern, part, capacity, comparison, junction, simulation, study);
    }

    public Charts with(CapacityView part) {
        return new Charts(pattern, headways, part, comparison, junction, simulation, study);
    }

    public Charts with(ComparisonView part) {
        return new Charts(pattern, headways, capacity, part, junction, simulation, study);
    }

    public Charts with(JunctionView part) {
        return new Charts(pattern, headways, capacity, comparison, part, simulation, study);
    }

    public Charts with(SimulationView part) {
        return new Charts(pattern, headways, capacity, comparison, junction, part, study);
    }

    public Charts with(StudyView part) {
        return new Charts(pattern, headways, capacity, comparison, junction, simulation, part);
    }
}
