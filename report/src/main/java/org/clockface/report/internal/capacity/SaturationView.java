package org.clockface.report.internal.capacity;

import java.util.List;
import java.util.stream.Collectors;
import org.clockface.analysis.Asset;
import org.clockface.analysis.capacity.Saturation;
import org.clockface.formats.CheckedPattern;
import org.clockface.report.internal.pattern.PatternView;
import org.jspecify.annotations.Nullable;

/**
 * The most trains of one flow that fit.
 *
 * @param lifted the scenario's own rules that do not hold here
 */
record SaturationView(String flow, List<String> services, List<String> lifted, Fit withMargin, Fit withoutMargin) {
    /**
     * @param perHour what a checked timetable shows
     * @param boundPerHour what no timetable can beat
     * @param timetable that timetable; absent if no train fits
     */
    record Fit(
            double perHour,
            double boundPerHour,
            String boundSetBy,
            @Nullable PatternView timetable) {}

    static SaturationView of(Saturation saturation) {
        return new SaturationView(
                saturation.flow().name(),
                saturation.flow().services().stream().distinct().toList(),
                saturation.lifted(),
                fit(saturation.withMargin()),
                fit(saturation.withoutMargin()));
    }

    private static Fit fit(Saturation.Fit fit) {
        String assets = fit.bound().assets().stream().map(Asset::description).collect(Collectors.joining(" or "));
        return new Fit(
                fit.trainsPerHour(),
                fit.boundPerHour(),
                assets + ", held for " + fit.bound().holdS() + " s",
                fit.shown()
                        .map(shown -> PatternView.of(List.of(CheckedPattern.of(fit.scenario(), shown.timetable()))))
                        .orElse(null));
    }
}
