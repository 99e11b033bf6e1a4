package org.clockface.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.function.Predicate;
import org.clockface.domain.network.Route;
import org.clockface.domain.network.RouteFinder;
import org.clockface.domain.network.Track;
import org.clockface.domain.running.LegRoutes;
import org.clockface.domain.running.LegRun;
import org.clockface.domain.running.RunCalculator;
import org.clockface.domain.scenario.Margin;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Connection;
import org.clockface.domain.service.Corridor;
import org.clockface.domain.service.Coupling;
import org.clockface.domain.service.Service;
import org.clockface.domain.testing.Railway;
import org.clockface.domain.timetable.Timetable;
import org.clockface.domain.timetable.TimingRow;
import org.clockface.domain.timetable.TrainPath;

/** Timetables with sound paths at random times, on a railway of both kinds of track where trains often clash. */
public final class RandomTimetables {
    public static final Scenario SCENARIO = scenario();

    private static final RunCalculator CALCULATOR = new RunCalculator(SCENARIO);
    private static final RouteFinder FINDER = new RouteFinder(SCENARIO.network(), track -> true);
    private static final LegRoutes ROUTES = LegRoutes.fitting(SCENARIO);

    private RandomTimetables() {}

    private static Scenario scenario() {
        Railway railway = new Railway().period(5400).with(Margin.DEFAULT).terminus("A", 120, OptionalInt.empty(), 90);
        for (String number : List.of("1", "2")) {
            railway.signalled("A" + number, "buffers" + number, "a", 450, 60)
                    .bothWays()
                    .platform("A", 420);
            railway.signalled("B" + number, "b", "c", 700, 100).bothWays().platform("B", 420);
        }
        railway.signalled("down", "a", "b", 9000, 200).timingPoint("M", 4000);
        railway.signalled("up", "a", "b", 9000, 200).backward().timingPoint("M", 4000);
        railway.signalled("link", "c", "d", 3000, 120).bothWays();
        railway.timed("branch", "d", "C.w", 200, 120).bothWays();
        railway.timed("slow", "d", "C.w", 260, 120).bothWays();
        railway.station("C", 2);
        railway.service("round", 1, "A", "B", "C!", "A");
        railway.service("whole", 1, "(M)", "B").stock(Railway.EXPRESS, 2);
        railway.service("front", 1, "B", "C");
        railway.service("rear", 1, "B", "C");
        railway.service("spare", 1, "A", "(B)").spare();
        railway.with(new Coupling(Coupling.Kind.DIVIDE, "whole", "front", "rear", 120, 900, 120));
        railway.with(new Corridor("trunk", "out", "M", 150, Optional.of(new Corridor.Recovery("spare", 1, 1))));
        railway.with(new Connection("C", "front", "round", 60, OptionalInt.of(5300), 1));
        return railway.build();
    }

    /** Only the times of different trains can be wrong: each path is sound, and shares the platforms that it must. */
    public static Timetable next(Random random) {
        int periodS = SCENARIO.period().seconds();
        TrainPath whole = path("whole", random.nextInt(periodS), random, route -> true);
        Predicate<Route> fromWhole =
                route -> route.first().track().id().equals(whole.last().track());
        int frontS = whole.last().arrival() + 120 + random.nextInt(60);
        return new Timetable(List.of(
                path(
                        "round",
                        random.nextInt(periodS),
                        random,
                        route -> !route.tracks().contains(SCENARIO.network().track("A2"))),
                whole,
                path("front", frontS % periodS, random, fromWhole),
                path("rear", (frontS + 120 + random.nextInt(400)) % periodS, random, fromWhole),
                path("spare", random.nextInt(periodS), random, route -> true)));
    }

    private static TrainPath path(String id, int departureS, Random random, Predicate<Route> wanted) {
        Service service = SCENARIO.service(id);
        List<List<Route>> legs = ROUTES.journeys(service);
        List<TimingRow> rows = new ArrayList<>();
        int timeS = departureS;
        for (int leg = 0; leg < legs.size(); leg++) {
            List<Route> choices = legs.get(leg).stream()
                    .filter(wanted)
                    .filter(route -> rows.isEmpty()
                            || route.first()
                                    .track()
                                    .id()
                                    .equals(rows.get(rows.size() - 1).track()))
                    .toList();
            Route route = choices.get(random.nextInt(choices.size()));
            boolean last = leg == legs.size() - 1;
            LegRun unhindered = CALCULATOR.run(service, route, leg == 0, last);
            int section = random.nextInt(unhindered.timings().size() - 1);
            LegRun run = unhindered.withPathing(section, random.nextInt(60)).orElse(unhindered);
            List<List<Track>> via = FINDER.viaTracks(route);
            for (int i = leg == 0 ? 0 : 1; i < via.size(); i++) {
                Track track = run.timings().get(i).track();
                int atS = timeS + run.timings().get(i).timeS();
                TimingRow.Activity arriving = last ? TimingRow.Activity.END : TimingRow.Activity.STOP;
                TimingRow.Activity activity =
                        i == 0 ? TimingRow.Activity.START : i < via.size() - 1 ? TimingRow.Activity.PASS : arriving;
                int dwellS = activity == TimingRow.Activity.STOP ? 60 + random.nextInt(60) : 0;
                rows.add(new TimingRow(
                        track.location().orElseThrow(),
                        track.id(),
                        atS,
                        atS + dwellS,
                        activity,
                        via.get(i).stream().map(Track::id).toList()));
            }
            timeS = rows.get(rows.size() - 1).departure();
        }
        return new TrainPath(service.trainName(1), id, service.kind(), service.direction(), rows, Optional.empty());
    }

    /** The timetable with one cell or row of one path spoilt. */
    public static Timetable damaged(Timetable timetable, Random random) {
        List<TrainPath> paths = new ArrayList<>(timetable.paths());
        TrainPath path = paths.remove(random.nextInt(paths.size()));
        List<TimingRow> rows = new ArrayList<>(path.rows());
        int index = random.nextInt(rows.size());
        switch (random.nextInt(8)) {
            case 0 -> rows.add(index, any(rows, random));
            case 1 -> Collections.swap(rows, index, random.nextInt(rows.size()));
            case 2 -> rows.subList(index, rows.size() > 2 ? index + 1 : index).clear();
            case 3 -> {
                TrainPath other = any(timetable.paths(), random);
                path = new TrainPath(
                        any(List.of(path.train(), other.train()), random),
                        other.service(),
                        path.kind(),
                        path.direction(),
                        rows,
                        Optional.of(other.train()));
            }
            default -> rows.set(index, damaged(rows.get(index), random));
        }
        paths.add(path.withRows(rows));
        return new Timetable(paths);
    }

    private static TimingRow damaged(TimingRow row, Random random) {
        Track track = any(SCENARIO.network().tracks(), random);
        int timeS = any(List.of(Integer.MIN_VALUE, Integer.MAX_VALUE, -1, 1_000_000, row.arrival() + 7), random);
        TimingRow.Activity activity = any(List.of(TimingRow.Activity.values()), random);
        List<String> via = List.of(any(List.of(track.id(), row.track(), "nowhere"), random));
        return any(
                List.of(
                        new TimingRow(
                                track.location().orElse("Z"),
                                track.id(),
                                row.arrival(),
                                row.departure(),
                                row.activity(),
                                row.via()),
                        new TimingRow(
                                row.location(), via.get(0), row.arrival(), row.departure(), row.activity(), row.via()),
                        new TimingRow(row.location(), row.track(), timeS, row.departure(), row.activity(), row.via()),
                        new TimingRow(row.location(), row.track(), row.arrival(), timeS, row.activity(), row.via()),
                        new TimingRow(row.location(), row.track(), row.arrival(), row.departure(), activity, row.via()),
                        new TimingRow(
                                row.location(), row.track(), row.arrival(), row.departure(), row.activity(), via)),
                random);
    }

    private static <T> T any(List<T> choices, Random random) {
        return choices.get(random.nextInt(choices.size()));
    }
}
