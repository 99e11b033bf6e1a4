package org.clockface.formats.revision;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clockface.domain.timetable.TrainPath;
import org.clockface.domain.units.Clock;
import org.clockface.formats.CheckedPattern;
import org.clockface.formats.TableWriter;
import org.clockface.solver.Baseline;

/**
 * What a new timetable changes in an existing one.
 *
 * @param changes by train, in running order
 */
public record Revision(List<Change> changes, int unchangedTrains) {
    public static final String FILE_NAME = "changes.csv";

    public Revision {
        changes = List.copyOf(changes);
    }

    /** Trains are matched by name. */
    public static Revision between(Baseline before, CheckedPattern after) {
        Map<String, Baseline.Train> former = new LinkedHashMap<>();
        before.trains().forEach(train -> former.put(train.path().train(), train));
        List<Change> changes = new ArrayList<>();
        int unchanged = 0;
        for (Baseline.Train train : Baselines.of(after.check()).trains()) {
            Baseline.Train was = former.remove(train.path().train());
            List<Change> own = was == null
                    ? List.of(whole(train.path(), Change.Kind.ADDED))
                    : PathChanges.between(was, train, after.scenario().period());
            unchanged += own.isEmpty() ? 1 : 0;
            changes.addAll(own);
        }
        former.values().forEach(train -> changes.add(whole(train.path(), Change.Kind.REMOVED)));
        return new Revision(changes, unchanged);
    }

    private static Change whole(TrainPath path, Change.Kind kind) {
        String time = Clock.time(path.first().departure());
        boolean added = kind == Change.Kind.ADDED;
        return new Change(path.train(), path.first().location(), kind, added ? "" : time, added ? time : "", 0);
    }

    /** The trains with an arrival or a departure at another time. */
    public long retimedTrains() {
        return changes.stream()
                .filter(Change::movesACall)
                .map(Change::train)
                .distinct()
                .count();
    }

    /** The sum over all arrivals and departures. */
    public long movedS() {
        return changes.stream()
                .filter(Change::movesACall)
                .mapToLong(change -> Math.abs(change.laterS()))
                .sum();
    }

    public void addTo(ObjectNode summary) {
        ObjectNode json = summary.putObject("revision")
                .put("unchangedTrains", unchangedTrains)
                .put("retimedTrains", retimedTrains())
                .put("movedS", movedS());
        ArrayNode array = json.putArray("changes");
        changes.forEach(change -> array.addObject()
                .put("train", change.train())
                .put("location", change.location())
                .put("change", change.kind().id())
                .put("before", change.before())
                .put("after", change.after())
                .put("laterS", change.laterS()));
    }

    public void write(Path folder) throws IOException {
        TableWriter table = new TableWriter("train", "location", "change", "before", "after", "later_s");
        changes.forEach(change -> table.text(change.train())
                .text(change.location())
                .text(change.kind().id())
                .text(change.before())
                .text(change.after())
                .number(change.laterS())
                .endRow());
        table.write(folder.resolve(FILE_NAME));
    }
}
