package org.clockface.benchmarks.generate;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.clockface.domain.events.Activity;
import org.clockface.domain.events.EventNetwork;

/**
 * Makes an event network of lines that wander over a grid of stations, with dwells, turnrounds, headways and changes.
 * It draws a timetable first and keeps only the headways which that meets, so a valid timetable always exists.
 */
public final class NetworkGenerator {
    private static final int PERIOD = 60;
    private static final int LEGS_PER_LINE = 8;
    private static final int HEADWAY = 3;
    private static final int MIN_CHANGE = 3;
    private static final int MIN_TURNROUND = 5;
    private static final int DWELL_SPAN = 4;
    private static final double CHANGES_USED = 0.4;

    private record Section(int from, int to) {}

    private record Run(int line, Section section, int departure, int arrival) {}

    private final SplittableRandom random;
    private final int side;
    private final List<Integer> drawnTimes = new ArrayList<>();
    private final List<Activity> activities = new ArrayList<>();
    private final List<Run> runs = new ArrayList<>();
    private final Map<Section, Integer> runningTimes = new HashMap<>();

    private NetworkGenerator(int lines, long seed) {
        random = new SplittableRandom(seed);
        side = 3 + (int) Math.sqrt(lines);
    }

    public static EventNetwork generate(int lines, long seed) {
        NetworkGenerator generator = new NetworkGenerator(lines, seed);
        IntStream.range(0, lines).forEach(generator::addLine);
        for (Run one : generator.runs) {
            generator.runs.stream()
                    .filter(other -> other.line() != one.line())
                    .forEach(other -> generator.relate(one, other));
        }
        List<Long> ids =
                LongStream.rangeClosed(1, generator.drawnTimes.size()).boxed().toList();
        return new EventNetwork("Generated grid, " + lines + " lines", PERIOD, ids, generator.activities);
    }

    private void addLine(int line) {
        List<Integer> stations = wander();
        List<Run> out = addTrain(line, stations);
        Collections.reverse(stations);
        List<Run> back = addTrain(line, stations);
        addWait(out.get(out.size() - 1), back.get(0), MIN_TURNROUND, 50);
        addWait(back.get(back.size() - 1), out.get(0), MIN_TURNROUND, 50);
    }

    private List<Integer> wander() {
        List<Integer> stations = new ArrayList<>(List.of(random.nextInt(side * side)));
        while (stations.size() <= LEGS_PER_LINE) {
            int here = stations.get(stations.size() - 1);
            int[] onward = IntStream.of(here - side, here + side, here - 1, here + 1)
                    .filter(next -> next >= 0 && next < side * side && !stations.contains(next))
                    .filter(next -> next / side == here / side || next % side == here % side)
                    .toArray();
            if (onward.length == 0) {
                break;
            }
            stations.add(onward[random.nextInt(onward.length)]);
        }
        return stations;
    }

    private List<Run> addTrain(int line, List<Integer> stations) {
        List<Run> train = new ArrayList<>();
        int time = random.nextInt(PERIOD);
        for (int i = 1; i < stations.size(); i++) {
            Section section = new Section(stations.get(i - 1), stations.get(i));
            int running = runningTimes.computeIfAbsent(section, key -> random.nextInt(4, 20));
            Run run = new Run(line, section, addEvent(time), addEvent(time + running));
            add(run.departure(), run.arrival(), running, 1, random.nextInt(200, 1000));
            if (i > 1) {
                add(train.get(i - 2).arrival(), run.departure(), 1, DWELL_SPAN, random.nextInt(100, 800));
            }
            train.add(run);
            time += running + 1 + random.nextInt(DWELL_SPAN + 1);
        }
        runs.addAll(train);
        return train;
    }

    private void relate(Run one, Run other) {
        if (one.section().equals(other.section()) && one.line() < other.line()) {
            int apart = Math.floorMod(drawnTimes.get(other.departure()) - drawnTimes.get(one.departure()), PERIOD);
            if (apart >= HEADWAY && apart <= PERIOD - HEADWAY) {
                add(one.departure(), other.departure(), HEADWAY, PERIOD - 2 * HEADWAY, 0);
            }
        } else if (one.section().to() == other.section().from()
                && one.section().from() != other.section().to()
                && random.nextDouble() < CHANGES_USED) {
            addWait(one, other, MIN_CHANGE, random.nextInt(1, 100));
        }
    }

    private void addWait(Run arriving, Run leaving, int least, int weight) {
        add(arriving.arrival(), leaving.departure(), least, PERIOD - 1, weight);
    }

    private int addEvent(int time) {
        drawnTimes.add(time);
        return drawnTimes.size() - 1;
    }

    private void add(int from, int to, int lower, int span, int weight) {
        activities.add(new Activity(activities.size() + 1L, from, to, lower, lower + span, weight));
    }
}
