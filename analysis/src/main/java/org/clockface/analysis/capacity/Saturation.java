package org.clockface.analysis.capacity;

import java.util.List;
import java.util.Optional;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.timetable.Timetable;

/**
 * The most trains of a flow that fit on an otherwise empty railway, unhindered between stops.
 *
 * @param lifted the scenario's own rules that do not hold here, such as {@code planning headways}
 * @param withMargin with every line section and junction within the peak limit
 * @param withoutMargin with blocking times free to touch
 */
public record Saturation(Flow flow, List<String> lifted, Fit withMargin, Fit withoutMargin) {
    public Saturation {
        lifted = List.copyOf(lifted);
    }

    /**
     * What was found, and what could be.
     *
     * @param scenario the flow alone, with as many trains as were found
     * @param shown absent if not even one train fits
     */
    public record Fit(Scenario scenario, Optional<Shown> shown, UpperBound bound) {
        /** In each period. */
        public int trains() {
            return shown.map(found -> found.timetable().paths().size()).orElse(0);
        }

        public double trainsPerHour() {
            return OccupancyLimits.perHour(trains(), scenario.period().seconds());
        }

        public double boundPerHour() {
            return OccupancyLimits.perHour(bound.trains(), scenario.period().seconds());
        }

        public boolean isProven() {
            return trains() == bound.trains();
        }
    }

    /**
     * A timetable that the checker has passed.
     *
     * @param fullest of the line sections and junctions; absent if the trains use only platforms
     */
    public record Shown(Timetable timetable, Order order, Optional<AreaOccupancy> fullest) {}

    /** How the trains of a timetable follow one another. */
    public enum Order {
        /** The services take turns. */
        IN_TURN,
        /** All the trains of one service, then all of the next. */
        IN_FLIGHTS,
        /** As the search left them. */
        SEARCHED
    }

    /** Looks for a timetable where simple orders of trains fall short of the bound. Its answers are checked. */
    @FunctionalInterface
    public interface Search {
        Optional<Timetable> find(Scenario scenario);
    }

    /**
     * Saturates the railway.
     *
     * @throws FlowException if the flow names what the scenario lacks, or cannot run
     */
    public static Saturation of(Scenario scenario, Flow flow, Search search) {
        return new Saturator(scenario, flow, search).saturate();
    }
}
