package org.clockface.solver;

import org.clockface.solver.internal.ExtraTrains;
import java.util.Optional;
import java.util.ArrayList;
import java.util.Comparator;
import org.clockface.solver.internal.ExtraTrain;
import java.util.stream.IntStream;
import java.util.List;
import org.clockface.solver.internal.search.PathFinder;
import org.clockface.domain.units.Period;
import org.clockface.domain.scenario.Scenario;
import org.clockface.solver.internal.Timetables;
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
        Comparator<Offer> bestFirst = Comparator.comparingLong((Offer offer) -> offer.path().hardS()).thenComparingLong(offer -> offer.path().soft());
        List<Offer> offers = new ExtraTrains(scenario, baseline, service).build().stream()
                .flatMap(train -> {
                    PathFinder finder = new PathFinder(train.problem(), train.legs());
                    return finder.paths().stream().map(path -> new Offer(train, finder, path));
                })
                .sorted(bestFirst)
                .toList();
        List<Offer> chosen = new ArrayList<>();
        for (Offer offer : offers) {
            if (offer.path().hardS() == 0 && chosen.size() < most
                    && chosen.stream().noneMatch(other -> alike(offer.path(), other.path(), scenario.period()))) {
                chosen.add(new Offer(offer.train(), offer.finder(), offer.finder().centred(offer.path())));
            }
        }
        return (chosen.isEmpty() ? offers.subList(0, 1) : chosen).stream().sorted(bestFirst).map(Inserter::written).toList();
    }

    private static boolean alike(PathFinder.Found path, PathFinder.Found chosen, Period period) {
        return IntStream.of(path.departureS() - chosen.departureS(), path.arrivalS() - chosen.arrivalS())
                .anyMatch(laterS -> period.outside(laterS, -chosen.earlierS(), chosen.laterS()) <= ALIKE_S);
    }

    private static ExtraPath written(Offer offer) {
        PathFinder.Found path = offer.path();
        return new ExtraPath(offer.train().legs().get(0).train(), Timetables.of(offer.finder().patternWith(path)),
                path.hardS() == 0, path.earlierS(), path.laterS());
    }
}
