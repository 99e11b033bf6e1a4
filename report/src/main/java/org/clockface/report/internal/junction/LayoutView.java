package org.clockface.report.internal.junction;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockface.solver.junction.LayoutStudy;
import org.clockface.solver.junction.Movement;
import org.clockface.solver.junction.Relief;
import org.clockface.solver.junction.SlotBound;
import org.clockface.solver.junction.SlotCount;
import org.clockface.solver.junction.SlotPlan;
import org.jspecify.annotations.Nullable;

/**
 * One layout of a junction.
 *
 * @param reason why no plan has fewer slots than the lower bound
 * @param busiest the tracks that the most trains must use
 * @param site absent where the movements come from a table
 */
record LayoutView(
        String name,
        int trains,
        Count count,
        String reason,
        List<String> busiest,
        List<MovementView> movements,
        List<Group> plan,
        List<Named> otherCounts,
        List<Saving> savings,
        List<Bin> otherPatterns,
        @Nullable SiteView site) {

    private static final int MOST_SAVINGS = 5;

    record Count(int slots, int lowerBound) {
        static Count of(SlotCount count) {
            return new Count(count.slots(), count.lowerBound());
        }
    }

    record Named(String name, Count count) {}

    /** @param independence from each movement of the layout, in order */
    record MovementView(
            String name,
            int trains,
            List<String> services,
            List<Movement.Independence> independence,
            @Nullable Count withOneMore) {}

    /** So many slots with the same trains in each. */
    record Group(int slots, List<Train> trains) {}

    record Train(String movement, List<String> tracks, List<String> resources) {}

    record Saving(int slots, boolean proven, List<String> movements, String remedy, List<String> resources) {}

    /** How many other service patterns need so many slots. */
    record Bin(int slots, int patterns) {}

    static LayoutView of(LayoutStudy study) {
        SlotBound bound = study.solution().bound();
        return new LayoutView(
                study.layout().name(),
                study.trains(),
                Count.of(study.solution().count()),
                bound.reason(),
                bound.busiest().stream()
                        .limit(1)
                        .flatMap(stretch -> stretch.resources().stream())
                        .toList(),
                study.movements().stream()
                        .map(movement -> movement(movement, study))
                        .toList(),
                study.solution().plan().groups().stream().map(LayoutView::group).toList(),
                otherCounts(study),
                study.reliefs().stream()
                        .filter(relief -> relief.saved() > 0)
                        .limit(MOST_SAVINGS)
                        .map(LayoutView::saving)
                        .toList(),
                study.otherPatterns().histogram().entrySet().stream()
                        .map(bin -> new Bin(bin.getKey(), bin.getValue()))
                        .toList(),
                study.layout().site().map(site -> SiteView.of(site, study)).orElse(null));
    }

    private static MovementView movement(Movement movement, LayoutStudy study) {
        return new MovementView(
                movement.name(),
                movement.trains(),
                movement.services(),
                study.movements().stream().map(movement::independenceFrom).toList(),
                Optional.ofNullable(study.withOneMoreTrain().get(movement.name()))
                        .map(Count::of)
                        .orElse(null));
    }

    private static Group group(SlotPlan.Group group) {
        return new Group(
                group.slots(),
                group.trains().stream()
                        .map(train -> new Train(
                                train.movement(),
                                train.route().tracks().stream()
                                        .map(way -> way.track().id())
                                        .toList(),
                                train.route().resources()))
                        .toList());
    }

    private static List<Named> otherCounts(LayoutStudy study) {
        List<Named> counts = new ArrayList<>();
        if (study.byDirection().size() > 1) {
            study.byDirection()
                    .forEach((direction, count) -> counts.add(new Named("Slots " + direction, Count.of(count))));
            counts.add(new Named("Slots, all directions together", Count.of(study.together())));
        }
        study.onAnyRoute().ifPresent(count -> counts.add(new Named("Slots without assumed routes", Count.of(count))));
        return counts;
    }

    private static Saving saving(Relief relief) {
        String remedy = switch (relief.kind()) {
            case FLYOVER -> "a flyover";
            case SEPARATE_ROUTES -> "separate routes";
            case SECOND_LINE -> "a second line";
            case ALL_FLYOVERS -> "flyovers throughout";
        };
        return new Saving(relief.saved(), relief.count().isProven(), relief.movements(), remedy, relief.resources());
    }
}
