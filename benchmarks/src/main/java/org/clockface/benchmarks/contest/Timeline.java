package org.clockface.benchmarks.contest;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.clockface.benchmarks.results.Figure;
import org.clockface.benchmarks.results.Outcome;
import org.clockface.benchmarks.results.Point;
import org.clockface.benchmarks.results.Result;
import org.clockface.benchmarks.results.Status;

/** Notes a run's progress against the clock, from the moment that it is made. Any thread may report. */
final class Timeline {
    /** An improvement this soon after the last, as a share of the time so far, replaces it on the curve. */
    private static final double RESOLUTION = 0.01;

    private final long startedNanos = System.nanoTime();
    private final List<Point> curve = new ArrayList<>();
    private long leastHard = Long.MAX_VALUE;
    private double bestScore = Double.POSITIVE_INFINITY;

    double elapsedS() {
        return Math.round((System.nanoTime() - startedNanos) / 1e6) / 1e3;
    }

    Duration leftOf(Duration limit) {
        return limit.minusNanos(System.nanoTime() - startedNanos);
    }

    /** Whether this is the best valid timetable so far. */
    boolean report(long hard, double score) {
        return report(elapsedS(), hard, score);
    }

    synchronized boolean report(double timeS, long hard, double score) {
        leastHard = Math.min(leastHard, hard);
        if (hard > 0 || (!curve.isEmpty() && !Result.exceeds(bestScore, score))) {
            return false;
        }
        bestScore = score;
        int size = curve.size();
        if (size >= 2 && timeS - curve.get(size - 2).timeS() < RESOLUTION * timeS) {
            curve.remove(size - 1);
        }
        curve.add(new Point(timeS, score));
        return true;
    }

    /** The run as its solver tells it, before the checker has had its say. */
    synchronized Outcome end(double totalS) {
        if (curve.isEmpty()) {
            String note = String.format(Locale.ROOT, "none in %.0f s", totalS);
            Outcome none = new Outcome(Status.NOT_FOUND, Map.of(Figure.TOTAL_S, totalS), note, curve);
            return leastHard == Long.MAX_VALUE ? none : none.with(Figure.SHORT_BY, (double) leastHard);
        }
        Map<Figure, Double> figures = Map.of(
                Figure.SCORE,
                bestScore,
                Figure.FIRST_VALID_S,
                curve.get(0).timeS(),
                Figure.BEST_S,
                curve.get(curve.size() - 1).timeS(),
                Figure.TOTAL_S,
                totalS);
        return new Outcome(Status.VALID, figures, "", curve);
    }
}
