package org.clockface.benchmarks.results;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * What came of one run.
 *
 * @param note for the reader; may be empty
 */
public record Outcome(Status status, Map<Figure, Double> figures, String note, List<Point> curve) {
    public Outcome {
        figures = Collections.unmodifiableMap(new TreeMap<>(figures));
        curve = List.copyOf(curve);
    }

    public static Outcome failed(String reason) {
        return new Outcome(Status.FAILED, Map.of(), reason, List.of());
    }

    public Optional<Double> figure(Figure figure) {
        return Optional.ofNullable(figures.get(figure));
    }

    /** Only a timetable that the checker passed has one. */
    public Optional<Double> validScore() {
        return figure(Figure.SCORE).filter(score -> status == Status.VALID);
    }

    public Outcome with(Figure figure, double value) {
        Map<Figure, Double> more = new TreeMap<>(figures);
        more.put(figure, value);
        return new Outcome(status, more, note, curve);
    }

    public Outcome with(Status newStatus, String newNote) {
        return new Outcome(newStatus, figures, newNote, curve);
    }
}
