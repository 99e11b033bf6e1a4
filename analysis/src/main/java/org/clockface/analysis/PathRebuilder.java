package org.clockface.analysis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clockface.domain.network.Route;
import org.clockface.domain.network.Track;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;
import org.clockface.domain.stock.RollingStock;
import org.clockface.domain.timetable.TimingRow;
import org.clockface.domain.timetable.TrainPath;

/** Works a path's rows back into the runs of its legs. */
final class PathRebuilder {
    private final Scenario scenario;
    private final Findings findings;
    private final JourneyRouter router;
    private final LegTimer timer;

    PathRebuilder(Scenario scenario, Findings findings) {
        this.scenario = scenario;
        this.findings = findings;
        router = new JourneyRouter(scenario.network(), findings);
        timer = new LegTimer(scenario, findings);
    }

    TrainRun rebuild(TrainPath path) {
        Service service = scenario.service(path.service());
        List<List<TrainRun.Visit>> written = splitAtStops(CallMatcher.match(scenario, service, wellFormedRows(path)));
        List<Optional<Route>> routes = router.routes(path.train(), written);
        checkClearance(path.train(), service, written, routes);

        List<TimingRow> rows = new ArrayList<>(List.of(written.get(0).get(0).row()));
        List<TrainRun.Leg> legs = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            List<TimingRow> legRows =
                    written.get(i).stream().map(TrainRun.Visit::row).toList();
            Optional<LegTimer.TimedLeg> timed =
                    routes.get(i).flatMap(route -> timer.time(path.train(), service, route, legRows));
            List<TimingRow> complete = timed.map(LegTimer.TimedLeg::rows).orElse(legRows);
            int fromVisit = rows.size() - 1;
            rows.addAll(complete.subList(1, complete.size()));
            timed.ifPresent(leg ->
                    legs.add(new TrainRun.Leg(leg.run(), legRows.get(0).departure(), fromVisit, rows.size() - 1)));
        }
        // Matched afresh, since a row that was left out may be that of a passing call.
        return new TrainRun(path, service, CallMatcher.match(scenario, service, rows), legs);
    }

    /** The rows as a start, then stops and passes, then an end, with two different times only at a stop. */
    private List<TimingRow> wellFormedRows(TrainPath path) {
        List<TimingRow> rows = new ArrayList<>();
        for (TimingRow row : path.rows()) {
            TimingRow.Activity activity = activityAt(rows.size(), path);
            if (activity != row.activity()) {
                String fault = "has the activity %s at %s, which cannot stand at that place in a journey."
                        .formatted(row.activity().name().toLowerCase(Locale.ROOT), findings.where(row));
                findings.addAtRow(Rule.SERVICE_PATTERN, path.train(), row, fault);
            } else if (activity == TimingRow.Activity.PASS && row.arrival() != row.departure()) {
                String fault = "passes %s, but has a different departure time there.".formatted(findings.where(row));
                findings.addAtRow(Rule.SERVICE_PATTERN, path.train(), row, fault);
            }
            int departure = activity == TimingRow.Activity.END ? row.arrival() : row.departure();
            int arrival = activity == TimingRow.Activity.STOP ? row.arrival() : departure;
            rows.add(new TimingRow(row.location(), row.track(), arrival, departure, activity, row.via()));
        }
        return rows;
    }

    private static TimingRow.Activity activityAt(int index, TrainPath path) {
        if (index == 0 || index == path.rows().size() - 1) {
            return index == 0 ? TimingRow.Activity.START : TimingRow.Activity.END;
        }
        TimingRow.Activity written = path.rows().get(index).activity();
        return written == TimingRow.Activity.PASS ? written : TimingRow.Activity.STOP;
    }

    private static List<List<TrainRun.Visit>> splitAtStops(List<TrainRun.Visit> visits) {
        List<List<TrainRun.Visit>> legs = new ArrayList<>();
        int start = 0;
        for (int i = 1; i < visits.size(); i++) {
            if (visits.get(i).stops() || i == visits.size() - 1) {
                legs.add(visits.subList(start, i + 1));
                start = i;
            }
        }
        return legs;
    }

    /** One violation for the train, at the first track that bars it. */
    private void checkClearance(
            String train, Service service, List<List<TrainRun.Visit>> legs, List<Optional<Route>> routes) {
        RollingStock stock = service.formation().stock();
        Map<Track, TimingRow> barredAfter = new LinkedHashMap<>();
        for (int i = 0; i < legs.size(); i++) {
            TimingRow start = legs.get(i).get(0).row();
            routes.get(i).stream()
                    .flatMap(route -> route.tracks().stream())
                    .filter(track -> !track.admits(stock))
                    .forEach(track -> barredAfter.putIfAbsent(track, start));
        }
        barredAfter.entrySet().stream().findFirst().ifPresent(first -> {
            Track track = first.getKey();
            TimingRow start = first.getValue();
            String lacking = track.clearances().stream()
                    .filter(clearance -> !stock.clearances().contains(clearance))
                    .sorted()
                    .collect(Collectors.joining(" and "));
            int others = barredAfter.size() - 1;
            String sentence = "%s leaves %s at %s over track %s, but stock %s is not cleared for %s.%s"
                    .formatted(
                            train,
                            start.location(),
                            findings.time(start.departure()),
                            track.id(),
                            stock.id(),
                            lacking,
                            others == 0 ? "" : " It is barred from " + Findings.count(others, "other track") + " too.");
            findings.add(Rule.STOCK_CLEARANCE, List.of(train), track.id(), start.departure(), 0, sentence);
        });
    }
}
