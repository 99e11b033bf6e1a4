package org.clockface.formats.revision;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockface.domain.network.Route;
import org.clockface.domain.timetable.TimingRow;
import org.clockface.domain.units.Clock;
import org.clockface.domain.units.Period;
import org.clockface.formats.internal.text.Values;
import org.clockface.solver.Baseline;

/** Lists what differs between two paths of one train. */
final class PathChanges {
    private final String train;
    private final Period period;
    private final List<Change> changes = new ArrayList<>();

    private PathChanges(String train, Period period) {
        this.train = train;
        this.period = period;
    }

    static List<Change> between(Baseline.Train before, Baseline.Train after, Period period) {
        PathChanges found = new PathChanges(after.path().train(), period);
        found.compareRows(before.path().rows(), after.path().rows());
        found.compareRoutes(before, after);
        found.note(
                after.path().last().location(),
                Change.Kind.FORMS,
                before.path().forms().orElse(""),
                after.path().forms().orElse(""));
        return found.changes;
    }

    private void compareRows(List<TimingRow> before, List<TimingRow> after) {
        int next = 0;
        for (TimingRow row : after) {
            int match = IntStream.range(next, before.size())
                    .filter(i -> before.get(i).location().equals(row.location()))
                    .findFirst()
                    .orElse(-1);
            if (match < 0) {
                note(row.location(), Change.Kind.CALL, "", call(row));
                continue;
            }
            noteDropped(before.subList(next, match));
            compare(before.get(match), row);
            next = match + 1;
        }
        noteDropped(before.subList(next, before.size()));
    }

    private void noteDropped(List<TimingRow> rows) {
        rows.forEach(row -> note(row.location(), Change.Kind.CALL, call(row), ""));
    }

    private static String call(TimingRow row) {
        return row.activity() == TimingRow.Activity.PASS ? "" : Values.keyword(row.activity());
    }

    private void compare(TimingRow before, TimingRow after) {
        String location = after.location();
        note(location, Change.Kind.CALL, call(before), call(after));
        if (after.activity() == TimingRow.Activity.STOP || after.activity() == TimingRow.Activity.END) {
            noteTime(location, Change.Kind.ARRIVAL, before.arrival(), after.arrival());
        }
        if (after.activity() != TimingRow.Activity.END) {
            noteTime(
                    location,
                    call(after).isEmpty() ? Change.Kind.PASS : Change.Kind.DEPARTURE,
                    before.departure(),
                    after.departure());
        }
        if (!call(after).isEmpty()) {
            note(location, Change.Kind.TRACK, before.track(), after.track());
        }
    }

    private void compareRoutes(Baseline.Train before, Baseline.Train after) {
        for (Baseline.Run run : after.runs()) {
            Route route = run.run().route();
            List<Route> sameEnds = before.runs().stream()
                    .map(former -> former.run().route())
                    .filter(former -> former.first().equals(route.first())
                            && former.last().equals(route.last()))
                    .toList();
            if (!sameEnds.isEmpty() && !sameEnds.contains(route)) {
                note(
                        route.first().track().location().orElse(""),
                        Change.Kind.ROUTE,
                        onlyOn(sameEnds.get(0), route),
                        onlyOn(route, sameEnds.get(0)));
            }
        }
    }

    private static String onlyOn(Route route, Route other) {
        return route.steps().stream()
                .filter(step -> !other.steps().contains(step))
                .map(step -> step.track().id())
                .collect(Collectors.joining(" "));
    }

    private void note(String location, Change.Kind kind, String before, String after) {
        if (!before.equals(after)) {
            changes.add(new Change(train, location, kind, before, after, 0));
        }
    }

    private void noteTime(String location, Change.Kind kind, int beforeS, int afterS) {
        int laterS = period.wait(beforeS, afterS, -period.seconds() / 2);
        if (laterS != 0) {
            changes.add(new Change(train, location, kind, Clock.time(beforeS), Clock.time(afterS), laterS));
        }
    }
}
