package org.clockface.analysis.simulation;

import java.util.List;
import java.util.stream.IntStream;

/** One figure for each day of a simulation, in order. */
public record DailyValues(List<Double> values) {
    public DailyValues {
        values = List.copyOf(values);
    }

    public Estimate estimate() {
        return Estimate.of(
                values.size(),
                values.stream().mapToDouble(value -> value).sum(),
                values.stream().mapToDouble(value -> value * value).sum());
    }

    /**
     * The differences day by day. Two timetables that were simulated with one seed met the same delays, so the interval
     * of their difference is narrower than their own intervals suggest.
     */
    public DailyValues minus(DailyValues other) {
        if (other.values.size() != values.size()) {
            throw new IllegalArgumentException("Only simulations of the same days can be paired");
        }
        return new DailyValues(IntStream.range(0, values.size())
                .mapToObj(day -> values.get(day) - other.values.get(day))
                .toList());
    }
}
