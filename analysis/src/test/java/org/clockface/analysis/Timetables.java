package org.clockface.analysis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.clockface.domain.network.Track;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;
import org.clockface.domain.testing.Railway;
import org.clockface.domain.timetable.Timetable;
import org.clockface.domain.timetable.TimingRow;
import org.clockface.domain.timetable.TrainPath;
import org.clockface.domain.units.Period;

/**
 * Reads timetables written a train to a line, with times in seconds, such as {@code s.1: A1 0, B1 600-660, C1 1260 via
 * slow > back.1}. One time on the way is a pass. The service is the train's name up to the dot.
 */
public final class Timetables {
    private Timetables() {}

    public static Timetable parse(Scenario scenario, String... lines) {
        return new Timetable(
                Arrays.stream(lines).map(line -> path(scenario, line)).toList());
    }

    /** Every valid result of every test is also held to the promise that its occupations do not overlap. */
    public static CheckResult check(Railway railway, String... lines) {
        Scenario scenario = railway.build();
        CheckResult result = Checker.check(scenario, parse(scenario, lines));
        if (result.isValid()) {
            assertThat(overlaps(result, scenario.period())).isEmpty();
        }
        return result;
    }

    static List<String> verdict(Railway railway, String... lines) {
        return check(railway, lines).violations().stream()
                .map(violation -> violation.rule().id() + ": " + violation.sentence())
                .toList();
    }

    /** The resources that are held twice in some second, found by counting second by second. */
    static Set<String> overlaps(CheckResult result, Period period) {
        Map<String, boolean[]> held = new HashMap<>();
        Set<String> overlapping = new HashSet<>();
        for (Occupation row : result.occupations()) {
            boolean[] seconds = held.computeIfAbsent(row.resource(), key -> new boolean[period.seconds()]);
            for (int time = row.fromS(); time < row.toS(); time++) {
                if (seconds[period.wrap(time)]) {
                    overlapping.add(row.resource());
                }
                seconds[period.wrap(time)] = true;
            }
        }
        return overlapping;
    }

    static List<Occupation> occupations(CheckResult result, String resource) {
        return result.occupations().stream()
                .filter(row -> row.resource().equals(resource))
                .toList();
    }

    /** Stations A, B and C with two platforms each, ten minutes apart on double track with a 180 s headway. */
    public static Railway threeStations() {
        return new Railway()
                .station("A", 2)
                .station("B", 2)
                .station("C", 2)
                .doubleLine("A", "B", 600, 180)
                .doubleLine("B", "C", 600, 180);
    }

    private static TrainPath path(Scenario scenario, String line) {
        String[] parts = line.split(": | > ");
        String[] cells = parts[1].split(", ");
        List<TimingRow> rows = IntStream.range(0, cells.length)
                .mapToObj(i -> row(scenario, cells[i], i == 0, i == cells.length - 1))
                .toList();
        String id = parts[0].substring(0, parts[0].indexOf('.'));
        Optional<Service> service = scenario.findService(id);
        return new TrainPath(
                parts[0],
                id,
                service.map(Service::kind).orElse(Service.Kind.TRAIN),
                service.map(Service::direction).orElse(""),
                rows,
                Arrays.stream(parts).skip(2).findFirst());
    }

    private static TimingRow row(Scenario scenario, String cell, boolean first, boolean last) {
        List<String> words = List.of(cell.split(" "));
        String track = words.get(0);
        String[] times = words.get(1).split("-");
        TimingRow.Activity onTheWay = times.length == 2 ? TimingRow.Activity.STOP : TimingRow.Activity.PASS;
        return new TimingRow(
                scenario.network().findTrack(track).flatMap(Track::location).orElse(track.substring(0, 1)),
                track,
                Integer.parseInt(times[0]),
                Integer.parseInt(times[times.length - 1]),
                first ? TimingRow.Activity.START : last ? TimingRow.Activity.END : onTheWay,
                words.stream().skip(3).toList());
    }
}
