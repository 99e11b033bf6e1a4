package org.clockface.benchmarks.generate;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.clockface.formats.TableWriter;

/** Lays double track between named places, each of which has a node for either direction. Lengths are drawn at random. */
final class TrackTable {
    private static final List<String> DIRECTIONS = List.of("down", "up");
    private static final int PLATFORM_M = 250;
    private static final int LINE_HEADWAY_S = 180;
    private static final int PLATFORM_HEADWAY_S = 60;

    private final SplittableRandom random;
    private final TableWriter table = new TableWriter(
            "track",
            "from",
            "to",
            "traffic",
            "length_m",
            "speed_kmh",
            "running_time_s",
            "headway_s",
            "location",
            "platform_m",
            "crossings");

    TrackTable(SplittableRandom random) {
        this.random = random;
    }

    void cityTerminus(String location, int platforms, String to) {
        String throat = location + ".throat";
        for (int number = 1; number <= platforms; number++) {
            track(location + "-" + number, location + ".buffers", throat, "both");
            signalled(400, 60);
            platformOf(location);
        }
        int lengthM = 100 * random.nextInt(30, 60);
        for (String direction : DIRECTIONS) {
            track(location + "-" + direction, throat, node(to, direction), traffic(direction));
            signalled(lengthM, 120);
            openLine("");
        }
    }

    void hub(String location, String from, String to) {
        for (String direction : DIRECTIONS) {
            for (int number = 1; number <= 2; number++) {
                oneWay(location + "-" + number, from, to, direction);
                signalled(1200, 100);
                platformOf(location);
            }
        }
    }

    void trunk(String timingPoint, String from, String to) {
        int lengthM = 1000 * random.nextInt(18, 30);
        for (String direction : DIRECTIONS) {
            oneWay(timingPoint, from, to, direction);
            signalled(lengthM, 200);
            table.text(timingPoint).text("").text("").endRow();
        }
    }

    void timedLine(String name, String from, String to, String downCrossing, String upCrossing) {
        int runningS = drawRunningS();
        for (String direction : DIRECTIONS) {
            oneWay(name, from, to, direction);
            timed(runningS, LINE_HEADWAY_S);
            openLine(direction.equals("down") ? downCrossing : upCrossing);
        }
    }

    void halt(String location, String from, String to) {
        for (String direction : DIRECTIONS) {
            oneWay(location, from, to, direction);
            timed(0, PLATFORM_HEADWAY_S);
            platformOf(location);
        }
    }

    void branchTerminus(String location, int platforms, String from) {
        String throat = location + ".throat";
        int runningS = drawRunningS();
        for (String direction : DIRECTIONS) {
            track(location + "-" + direction, node(from, direction), throat, traffic(direction));
            timed(runningS, LINE_HEADWAY_S);
            openLine("");
        }
        for (int number = 1; number <= platforms; number++) {
            track(location + "-" + number, throat, location + ".buffers", "both");
            timed(0, PLATFORM_HEADWAY_S);
            platformOf(location);
        }
    }

    void write(Path file) throws IOException {
        table.write(file);
    }

    private int drawRunningS() {
        return 30 * random.nextInt(10, 30);
    }

    private void oneWay(String name, String from, String to, String direction) {
        track(name + "-" + direction, node(from, direction), node(to, direction), traffic(direction));
    }

    // A row is a track, then how trains run on it, then what stands on it.
    private void track(String id, String from, String to, String traffic) {
        table.text(id).text(from).text(to).text(traffic);
    }

    private void signalled(int lengthM, int speedKmh) {
        table.number(lengthM).number(speedKmh).text("").text("");
    }

    private void timed(int runningS, int headwayS) {
        table.text("").text("").number(runningS).number(headwayS);
    }

    private void platformOf(String location) {
        table.text(location).number(PLATFORM_M).text("").endRow();
    }

    private void openLine(String crossing) {
        table.text("").text("").text(crossing).endRow();
    }

    private static String node(String place, String direction) {
        return place + "." + direction;
    }

    private static String traffic(String direction) {
        return direction.equals("down") ? "forward" : "backward";
    }
}
