package org.clockface.benchmarks.results;

import java.math.BigDecimal;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.clockface.benchmarks.suite.Reference;

/** Score against time for the runs of one case, in the coordinates of the page's drawing. Time is logarithmic. */
record Chart(List<Line> lines, List<Tick> timeTicks, List<Tick> scoreTicks, List<Tick> references) {
    private static final double LEFT = 90;
    private static final double RIGHT = 730;
    private static final double TOP = 10;
    private static final double BOTTOM = 230;
    private static final double EARLIEST_S = 0.01;
    private static final int SCORE_TICKS = 5;
    /** Early timetables can be far worse than any result, and would flatten the rest. */
    private static final double MOST_HEADROOM = 0.25;

    record Line(String solver, String title, String path, String endX, String endY) {}

    record Tick(String at, String label) {}

    private record Scale(double low, double high, double from, double to) {
        String at(double value) {
            return String.format(Locale.ROOT, "%.1f", from + (to - from) * (value - low) / (high - low));
        }
    }

    /** Empty if no run found a valid timetable. */
    static Optional<Chart> of(List<Result> results) {
        List<Result> drawn = results.stream()
                .filter(result -> result.outcome().validScore().isPresent()
                        && !result.outcome().curve().isEmpty())
                .toList();
        if (drawn.isEmpty()) {
            return Optional.empty();
        }
        Optional<Reference> reference = Optional.ofNullable(drawn.get(0).reference());
        Scale time = timeScale(drawn);
        Scale score = scoreScale(drawn, reference);
        return Optional.of(new Chart(
                drawn.stream().map(result -> line(result, time, score)).toList(),
                IntStream.rangeClosed((int) time.low(), (int) time.high())
                        .mapToObj(power -> new Tick(
                                time.at(power),
                                BigDecimal.ONE.scaleByPowerOfTen(power).toPlainString()))
                        .toList(),
                scoreTicks(score),
                reference.stream()
                        .map(known -> new Tick(
                                score.at(known.score()), known.kind().name().toLowerCase(Locale.ROOT)))
                        .toList()));
    }

    private static Scale timeScale(List<Result> results) {
        DoubleSummaryStatistics powers = results.stream()
                .flatMap(result -> Stream.of(result.outcome().curve().get(0).timeS(), endS(result)))
                .mapToDouble(Chart::power)
                .summaryStatistics();
        return new Scale(Math.floor(powers.getMin()), Math.floor(powers.getMax()) + 1, LEFT, RIGHT);
    }

    private static Scale scoreScale(List<Result> results, Optional<Reference> reference) {
        DoubleSummaryStatistics ends = Stream.concat(
                        results.stream().flatMap(result -> result.outcome().validScore().stream()),
                        reference.stream().map(Reference::score))
                .mapToDouble(score -> score)
                .summaryStatistics();
        double worst = results.stream()
                .mapToDouble(result -> result.outcome().curve().get(0).score())
                .max()
                .orElseThrow();
        double high = Math.max(ends.getMax(), Math.min(worst, ends.getMax() * (1 + MOST_HEADROOM)));
        double margin = Math.max(2, 0.06 * (high - ends.getMin()));
        return new Scale(ends.getMin() - margin, high + margin, BOTTOM, TOP);
    }

    private static List<Tick> scoreTicks(Scale score) {
        double rough = (score.high() - score.low()) / SCORE_TICKS;
        double unit = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = Math.max(1, unit * (rough > 5 * unit ? 10 : rough > 2 * unit ? 5 : 2));
        return LongStream.rangeClosed((long) Math.ceil(score.low() / step), (long) Math.floor(score.high() / step))
                .mapToObj(steps -> new Tick(score.at(steps * step), Figure.SCORE.format(steps * step)))
                .toList();
    }

    private static Line line(Result result, Scale time, Scale score) {
        StringBuilder path = new StringBuilder();
        String y = "";
        for (Point point : result.outcome().curve()) {
            y = score.at(point.score());
            String x = time.at(power(point.timeS()));
            path.append(path.isEmpty() ? "M" + x + " " + y : "H" + x + "V" + y);
        }
        String endX = time.at(power(endS(result)));
        return new Line(result.run().solver().id(), result.describe(), path + "H" + endX, endX, y);
    }

    private static double endS(Result result) {
        return result.outcome().figure(Figure.TOTAL_S).orElseThrow();
    }

    private static double power(double timeS) {
        return Math.log10(Math.max(EARLIEST_S, timeS));
    }
}
