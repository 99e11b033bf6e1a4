package org.clockface.solver;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.units.Period;
import org.clockface.solver.internal.ExtraTrain;
import org.clockface.solver.internal.ExtraTrains;
import org.clockface.solver.internal.Timetables;
import org.clockface.solver.internal.search.PathFinder;

/** Finds paths for one more train of a service, and moves no other train. */
public final class Inserter {
    /** A path that leaves or arrives this close to where another could is the same opportunity. */
    private static final int ALIKE_S = 60;

    private record Offer(ExtraTrain train, PathFinder finder, PathFinder.Found path) {}

    private Inserter() {}

    /** Why no search can be made: the service divides or joins, or an existing train cannot run as written. */
    public static Optional<String> obstacle(Scenario scenario, Baseline baseline, String service) {
        return new ExtraTrains(scenario, baseline, service).obstacle();
    }

    /**
     * The best clear paths, each through a different gap, best first. If there is none, the list holds the one that
     * clashes least.
     *
     * @throws ImpossibleException if the service has no route
     * @throws IllegalArgumentException if there is an {@link #obstacle}
     */
    public static List<ExtraPath> paths(Scenario scenario, Baseline baseline, String service, int most) {
        Comparator<Offer> bestFirst = Comparator.comparingLong(
                        (Offer offer) -> offer.path().hardS())
                .thenComparingLong(offer -> offer.path().soft());
        List<Offer> offers = new ExtraTrains(scenario, baseline, service)
                .build().stream()
                        .flatMap(train -> {
                            PathFinder finder = new PathFinder(train.problem(), train.legs());
                            return finder.paths().stream().map(path -> new Offer(train, finder, path));
                        })
                        .sorted(bestFirst)
                        .toList();
        List<Offer> chosen = new ArrayList<>();
        for (Offer offer : offers) {
            if (offer.path().hardS() == 0
                    && chosen.size() < most
                    && chosen.stream().noneMatch(other -> alike(offer.path(), other.path(), scenario.period()))) {
                choose(
                        new Offer(offer.train(), offer.finder(), offer.finder().centred(offer.path())),
                        chosen,
                        scenario.period());
            }
        }
        return (chosen.isEmpty() ? offers.subList(0, 1) : chosen)
                .stream().sorted(bestFirst).map(Inserter::written).toList();
    }

    /** Through other platforms, one gap may look like another. Of two such paths that score alike, the one with more room stays. */
    private static void choose(Offer offer, List<Offer> chosen, Period period) {
        PathFinder.Found path = offer.path();
        for (int i = 0; i < chosen.size(); i++) {
            PathFinder.Found other = chosen.get(i).path();
            if (alike(path, other, period)) {
                if (path.soft() <= other.soft()
                        && path.earlierS() + path.laterS() > other.earlierS() + other.laterS()) {
                    chosen.set(i, offer);
                }
                return;
            }
        }
        chosen.add(offer);
    }

    private static boolean alike(PathFinder.Found path, PathFinder.Found chosen, Period period) {
        return IntStream.of(path.departureS() - chosen.departureS(), path.arrivalS() - chosen.arrivalS())
                .anyMatch(laterS -> period.outside(laterS, -chosen.earlierS(), chosen.laterS()) <= ALIKE_S);
    }

    private static ExtraPath written(Offer offer) {
        PathFinder.Found path = offer.path();
        return new ExtraPath(
                offer.train().legs().get(0).train(),
                Timetables.of(offer.finder().patternWith(path)),
                path.hardS() == 0,
                path.earlierS(),
                path.laterS());
    }
}
