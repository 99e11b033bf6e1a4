package org.clockface.formats.comparison;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * A figure by which timetables are compared.
 *
 * @param key its name in CSV files
 */
public record Measure(String key, String label, Unit unit) {
    public static final Measure SCORE = new Measure("score", "Score", Unit.NUMBER);
    public static final Measure TIME_ADDED = new Measure("time_added_s", "Time added", Unit.SECONDS);
    public static final Measure OCCUPANCY = new Measure("junction_occupancy_percent", "Occupancy", Unit.PERCENT);
    public static final Measure LEAST_BUFFER = new Measure("junction_least_buffer_s", "Least buffer", Unit.SECONDS);
    public static final Measure FLEET = new Measure("fleet_units", "Fleet", Unit.NUMBER);

    /** How a value is to be read. */
    public enum Unit {
        NUMBER,
        SECONDS,
        PERCENT
    }

    public static Measure dwellAt(String location) {
        return new Measure("dwell_" + location + "_s", "Dwell " + location, Unit.SECONDS);
    }

    static List<Measure> inOrder(List<String> dwellLocations) {
        return Stream.of(
                        Stream.of(SCORE, TIME_ADDED),
                        dwellLocations.stream().map(Measure::dwellAt),
                        Stream.of(OCCUPANCY, LEAST_BUFFER, FLEET))
                .flatMap(Function.identity())
                .toList();
    }
}
