package org.clockface.formats.revision;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.clockface.analysis.Violation;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.running.LegRoutes;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;
import org.clockface.formats.CheckedPattern;
import org.clockface.formats.InputException;
import org.clockface.formats.InputProblem;
import org.clockface.formats.TimetableCsv;
import org.clockface.formats.internal.text.Spelling;
import org.clockface.solver.Baseline;
import org.clockface.solver.ExtraPath;
import org.clockface.solver.Inserter;

/**
 * The best paths for one more train in a timetable whose other trains stay as they are.
 *
 * @param offers clear paths, best first, or else the one that clashes least
 * @param proof why no path can exist, where counting shows it
 */
public record Insertion(String service, List<Offer> offers, Optional<String> proof) {
    private static final Set<Rule> OF_THE_WHOLE_SERVICE =
            Set.of(Rule.INTERVAL_TOLERANCE, Rule.DEPARTURE_WINDOW, Rule.CONNECTION);

    public Insertion {
        offers = List.copyOf(offers);
    }

    /**
     * @param source the timetable's name in messages
     * @throws InputException if the service is unknown, divides or joins, or an existing train cannot run as written
     * @throws ImpossibleException if the service has no route
     */
    public static Insertion into(CheckedPattern existing, String service, int most, String source) {
        Scenario scenario = existing.scenario();
        if (scenario.findService(service).isEmpty()) {
            List<String> known = scenario.services().stream().map(Service::id).toList();
            throw refusal(
                    "command line",
                    "service " + Spelling.quote(service) + " is not in services.csv. "
                            + Spelling.suggest(service, known, "Add it there, with 0 trains."));
        }
        Baseline baseline = Baselines.of(existing.check());
        Inserter.obstacle(scenario, baseline, service).ifPresent(obstacle -> {
            throw refusal(source, obstacle);
        });
        int trains = 1
                + (int) existing.timetable().paths().stream()
                        .filter(path -> path.service().equals(service))
                        .count();
        boolean oneTooMany = trains > Math.max(1, scenario.service(service).trains());
        Scenario wanted = scenario.withServices(scenario.services().stream()
                .map(each -> each.id().equals(service) ? each.withTrains(Math.max(trains, each.trains())) : each)
                .toList());
        List<Offer> offers = Inserter.paths(scenario, baseline, service, most).parallelStream()
                .map(path -> judged(path, CheckedPattern.of(wanted, path.timetable()), existing, oneTooMany))
                .toList();
        List<Offer> clear = offers.stream().filter(Offer::isClear).toList();
        return clear.isEmpty()
                ? new Insertion(service, offers.subList(0, 1), overfull(offers.get(0)))
                : new Insertion(service, clear, Optional.empty());
    }

    private static InputException refusal(String source, String message) {
        return new InputException(List.of(new InputProblem(source, 0, 0, message)));
    }

    private static Offer judged(ExtraPath path, CheckedPattern pattern, CheckedPattern existing, boolean oneTooMany) {
        List<Violation> blockers = new ArrayList<>();
        List<Violation> unsettled = new ArrayList<>();
        for (Violation violation : pattern.check().violations()) {
            boolean lacksStock =
                    violation.rule() == Rule.TURNROUND && violation.trains().size() == 1;
            boolean onAnyPath = lacksStock
                    || violation.rule() == Rule.SERVICE_PATTERN
                    || (oneTooMany && OF_THE_WHOLE_SERVICE.contains(violation.rule()));
            if (!existing.check().violations().contains(violation)) {
                boolean own = violation.trains().contains(path.train()) || violation.rule() == Rule.RECOVERY_GAPS;
                (own && !onAnyPath ? blockers : unsettled).add(violation);
            }
        }
        return new Offer(path, pattern, blockers, unsettled);
    }

    /** A corridor that the train must pass, and whose paths already leave less than a headway. */
    private static Optional<String> overfull(Offer closest) {
        Scenario scenario = closest.pattern().scenario();
        Service service = scenario.service(closest.path().service());
        int periodS = scenario.period().seconds();
        return closest.pattern().summary().corridors().stream()
                .filter(use -> use.paths().stream()
                        .anyMatch(path -> path.train().equals(closest.found().train())))
                .filter(use -> (long) use.paths().size() * use.corridor().headwayS() > periodS)
                .filter(use -> LegRoutes.fitting(scenario).journeys(service).stream()
                        .anyMatch(routes -> routes.stream()
                                .allMatch(route -> route.tracks().stream()
                                        .anyMatch(track ->
                                                track.isAt(use.corridor().timingPoint())))))
                .map(use ->
                        "Corridor %s is full at %s: its %d paths and one more, at %d s each, need %d s of a period of %d s."
                                .formatted(
                                        use.corridor().name(),
                                        use.corridor().timingPoint(),
                                        use.paths().size() - 1,
                                        use.corridor().headwayS(),
                                        (long) use.paths().size()
                                                * use.corridor().headwayS(),
                                        periodS))
                .findFirst();
    }

    public boolean isClear() {
        return offers.get(0).isClear();
    }

    /** Ranks count from 1. */
    public static String fileName(int rank) {
        return "timetable-" + rank + ".csv";
    }

    /** A timetable for each clear path, with the train in it. */
    public void write(Path folder) throws IOException {
        for (int i = 0; isClear() && i < offers.size(); i++) {
            TimetableCsv.write(
                    folder.resolve(fileName(i + 1)), offers.get(i).found().timetable());
        }
    }
}
