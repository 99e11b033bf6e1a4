package org.clockface.report.internal.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clockface.analysis.CorridorUse;
import org.clockface.analysis.TrainRun;
import org.clockface.formats.CheckedPattern;
import org.jspecify.annotations.Nullable;

/**
 * The period at one place, for one direction.
 *
 * @param headwayS the planning headway, where the place is a corridor's timing point
 */
record ClockView(String name, String location, @Nullable Integer headwayS, List<Passing> paths, List<Gap> gaps) {

    record Passing(String train, int timeS) {}

    record Gap(int startS, int lengthS, int betweenTrainsS, List<String> paths) {}

    /** A clock for each corridor, and one at the busiest place of each direction that has none. */
    static List<ClockView> of(CheckedPattern pattern) {
        List<ClockView> clocks = new ArrayList<>();
        for (String direction : pattern.scenario().directions()) {
            List<ClockView> corridors = pattern.summary().corridors().stream()
                    .filter(use -> use.corridor().direction().equals(direction))
                    .map(ClockView::ofCorridor)
                    .toList();
            clocks.addAll(corridors);
            if (corridors.isEmpty()) {
                atBusiestPlace(pattern, direction).ifPresent(clocks::add);
            }
        }
        return clocks;
    }

    private static ClockView ofCorridor(CorridorUse use) {
        return new ClockView(
                use.corridor().name(),
                use.corridor().timingPoint(),
                use.corridor().headwayS(),
                use.paths().stream()
                        .map(path -> new Passing(path.train(), path.timeS()))
                        .toList(),
                use.gaps().stream()
                        .map(gap -> new Gap(gap.startS(), gap.lengthS(), gap.betweenTrainsS(), gap.paths()))
                        .toList());
    }

    private static Optional<ClockView> atBusiestPlace(CheckedPattern pattern, String direction) {
        Map<String, List<Passing>> byLocation = new LinkedHashMap<>();
        for (TrainRun train : pattern.check().trains()) {
            if (train.service().direction().equals(direction)) {
                for (TrainRun.Visit visit :
                        train.visits().subList(0, train.visits().size() - 1)) {
                    int timeS = pattern.scenario().period().wrap(visit.row().departure());
                    byLocation
                            .computeIfAbsent(visit.row().location(), key -> new ArrayList<>())
                            .add(new Passing(train.name(), timeS));
                }
            }
        }
        return byLocation.entrySet().stream()
                .max(Comparator.comparingLong(place ->
                        place.getValue().stream().map(Passing::train).distinct().count()))
                .map(place -> new ClockView(
                        direction,
                        place.getKey(),
                        null,
                        place.getValue().stream()
                                .sorted(Comparator.comparingInt(Passing::timeS))
                                .toList(),
                        List.of()));
    }
}
