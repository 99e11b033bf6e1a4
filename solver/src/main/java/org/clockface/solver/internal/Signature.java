package org.clockface.solver.internal;

import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.clockface.constraints.Pattern;
import org.clockface.constraints.condition.Event;
import org.clockface.constraints.model.Placement;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.units.Period;

/** What makes a pattern different from another to a planner. Rotating it, or swapping identical trains, leaves this as it is. */
final class Signature {
    private record Path(int timeS, String service) {}

    private Signature() {}

    /** The order of services through each corridor or, without corridors, the order in which they leave each station. */
    static String ofOrder(Pattern pattern) {
        Period period = pattern.problem().period();
        List<Placement> placements = pattern.placements();
        Collection<List<Path>> places = pattern.problem().conditions().stream()
                .filter(condition -> condition.rule() == Rule.CORRIDOR_HEADWAY)
                .map(condition -> condition.events().stream()
                        .map(event -> new Path(
                                event.timeS(placements.get(event.leg().index()), period),
                                event.leg().service().id()))
                        .filter(path -> path.timeS() != Event.ABSENT)
                        .toList())
                .toList();
        if (places.isEmpty()) {
            places = placements.stream()
                    .collect(Collectors.groupingBy(
                            placement -> placement.leg().serviceLeg().from().location(),
                            TreeMap::new,
                            Collectors.mapping(
                                    placement -> new Path(
                                            placement.startS(),
                                            placement.leg().service().id()),
                                    Collectors.toList())))
                    .values();
        }
        return places.stream()
                .map(paths -> leastRotation(paths, period, Path::service))
                .collect(Collectors.joining("\n\n"));
    }

    /** The times of every leg. */
    static String ofTimes(Pattern pattern) {
        Period period = pattern.problem().period();
        List<Placement> placements = pattern.placements();
        List<Path> legs = placements.stream()
                .map(placement -> new Path(
                        placement.startS(),
                        placement.leg().service().id() + " "
                                + placement.leg().serviceLeg().shape() + " "
                                + placement.option().runningTimeS()))
                .toList();
        return leastRotation(legs, period, path -> path.timeS() + " " + path.service());
    }

    private static String leastRotation(List<Path> paths, Period period, Function<Path, String> text) {
        String anchor =
                paths.stream().map(Path::service).min(Comparator.naturalOrder()).orElse("");
        return paths.stream()
                .filter(first -> first.service().equals(anchor))
                .map(first -> paths.stream()
                        .map(path -> new Path(period.wrap(path.timeS() - first.timeS()), path.service()))
                        .sorted(Comparator.comparingInt(Path::timeS).thenComparing(Path::service))
                        .map(text)
                        .collect(Collectors.joining("\n")))
                .min(Comparator.naturalOrder())
                .orElse("");
    }
}
