package org.clockface.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Corridor;
import org.clockface.domain.service.Service;
import org.clockface.domain.testing.Railway;
import org.clockface.domain.timetable.Timetable;
import org.clockface.domain.timetable.TimingRow;
import org.clockface.domain.timetable.TrainPath;
import org.clockface.formats.CheckedPattern;
import org.clockface.formats.Provenance;
import org.clockface.formats.ScenarioNotes;
import org.clockface.solver.Planner;
import org.clockface.solver.SolveOptions;

/** Small railways and timetables to report on. */
public final class Examples {
    static final Report.Source SOURCE = new Report.Source(
            new Provenance("1.2.3", "folder", List.of(), Optional.empty(), false), ScenarioNotes.NONE);

    private Examples() {}

    /** Signalled double track from A to C, with a timing point M at which spare paths leave one gap. */
    public static Railway mainLine() {
        Railway railway = new Railway();
        for (int platform = 1; platform <= 2; platform++) {
            railway.signalled("A" + platform, "A.w", "A.e", 500, 50).bothWays().platform("A", 400);
            railway.signalled("C" + platform, "C.w", "C.e", 500, 50).bothWays().platform("C", 400);
        }
        railway.signalled("down", "A.e", "C.w", 30_000, 200)
                .timingPoint("M", 12_000)
                .limit(20_000, 22_000, 120);
        railway.signalled("up", "A.e", "C.w", 30_000, 200).backward().timingPoint("M", 12_000);
        railway.service("fast", 2, "A", "C");
        railway.service("spare", 2, "A", "C").spare();
        railway.service("back", 2, "C", "A").direction("home");
        return railway.with(new Corridor("out", "out", "M", 240, Optional.of(new Corridor.Recovery("spare", 1, 2))));
    }

    /** Timed single track with no lengths, a loop at B, and turnrounds at A and C. */
    public static Railway branchLine() {
        Railway railway = new Railway()
                .station("A", 1)
                .station("B", 2)
                .station("C", 1)
                .singleLine("A", "B", 600, 60)
                .singleLine("B", "C", 300, 60)
                .terminus("A", 300)
                .terminus("C", 300);
        railway.service("down", 1, "A", "B", "C");
        railway.service("up", 1, "C", "B", "A").direction("home");
        return railway;
    }

    /** A valid timetable of the branch line, whose up train runs over the end of the hour. */
    public static CheckedPattern branchPattern(int laterS) {
        Scenario scenario = branchLine().build();
        Timetable timetable =
                timetable(scenario, "down.1 A1:1200 B1:1800-1860 C1:2160", "up.1 C1:3000 B2:3300-3360 A1:3960");
        return CheckedPattern.of(
                scenario,
                new Timetable(timetable.paths().stream()
                        .map(path -> path.shifted(laterS))
                        .toList()));
    }

    /** The two trains meet on the single line, a quarter of the way from A to B, at 0:22:30. */
    public static CheckedPattern headOn() {
        return checked(branchLine(), "down.1 A1:1200 B1:1800-1860 C1:2160", "up.1 C1:540 B2:840-900 A1:1500");
    }

    public static CheckedPattern solved(Railway railway) {
        Scenario scenario = railway.build();
        return CheckedPattern.of(
                scenario,
                new Planner(scenario, SolveOptions.DEFAULT.withFirstValid(true))
                        .solve()
                        .get(0));
    }

    /** Each line is a train and its stops, as {@code TRACK:ARRIVAL-DEPARTURE} in seconds. */
    public static CheckedPattern checked(Railway railway, String... lines) {
        Scenario scenario = railway.build();
        return CheckedPattern.of(scenario, timetable(scenario, lines));
    }

    private static Timetable timetable(Scenario scenario, String... lines) {
        return new Timetable(
                Stream.of(lines).map(line -> path(scenario, line.split(" "))).toList());
    }

    private static TrainPath path(Scenario scenario, String[] words) {
        List<TimingRow> rows = new ArrayList<>();
        for (int i = 1; i < words.length; i++) {
            String[] parts = words[i].split("[:-]");
            TimingRow.Activity onTheWay = i == words.length - 1 ? TimingRow.Activity.END : TimingRow.Activity.STOP;
            rows.add(new TimingRow(
                    scenario.network().track(parts[0]).location().orElseThrow(),
                    parts[0],
                    Integer.parseInt(parts[1]),
                    Integer.parseInt(parts[parts.length - 1]),
                    i == 1 ? TimingRow.Activity.START : onTheWay,
                    List.of()));
        }
        Service service = scenario.service(words[0].substring(0, words[0].lastIndexOf('.')));
        return new TrainPath(words[0], service.id(), service.kind(), service.direction(), rows, Optional.empty());
    }

    static Report reportOf(CheckedPattern... patterns) {
        return Report.ofPatterns(List.of(patterns), SOURCE);
    }
}
