package org.clockface.solver.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockface.domain.scenario.Freedom;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.testing.Railway;
import org.clockface.domain.testing.ServiceBuilder;

/** Busy timed lines, mostly single, with halts, loops and termini: many are full, or nearly so. */
final class RandomLines {
    private RandomLines() {}

    static Scenario of(long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        Railway railway = new Railway().with(new Freedom(60, 60 * random.nextInt(4), 3, 120));
        List<String> stations = List.of("A", "B", "C", "D").subList(0, random.nextInt(2, 5));
        for (int i = 0; i < stations.size(); i++) {
            railway.station(stations.get(i), random.nextInt(1, 3));
            if (i > 0 && random.nextInt(3) > 0) {
                railway.singleLine(
                        stations.get(i - 1), stations.get(i), 60 * random.nextInt(1, 9), 60 * random.nextInt(1, 6));
            } else if (i > 0) {
                railway.doubleLine(
                        stations.get(i - 1), stations.get(i), 60 * random.nextInt(1, 15), 60 * random.nextInt(2, 12));
            }
            if (random.nextBoolean()) {
                railway.terminus(stations.get(i), 60 * random.nextInt(12), OptionalInt.empty(), 60 * random.nextInt(4));
            }
        }
        for (int pair = random.nextInt(1, 3); pair > 0; pair--) {
            int last = pair == 1 ? stations.size() - 1 : random.nextInt(1, stations.size());
            List<String> calls = IntStream.rangeClosed(0, last)
                    .mapToObj(i -> i == 0 || i == last || random.nextInt(3) > 0
                            ? stations.get(i)
                            : "(" + stations.get(i) + ")")
                    .collect(Collectors.toCollection(ArrayList::new));
            int trains = random.nextInt(1, 4);
            railway.service("out" + pair, trains, calls.toArray(String[]::new));
            Collections.reverse(calls);
            ServiceBuilder back = railway.service("back" + pair, trains, calls.toArray(String[]::new))
                    .direction("back");
            if (random.nextInt(3) == 0) {
                back.tolerance(60 * random.nextInt(3));
            }
            if (pair == 2) {
                railway.track("A-B").timeFor("out2", 60 * random.nextInt(1, 20));
            }
        }
        return railway.period(600 * random.nextInt(3, 7)).build();
    }
}
