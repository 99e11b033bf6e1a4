package org.clockface.solver.internal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import java.util.function.Function;
import org.clockface.domain.scenario.Freedom;
import org.clockface.domain.scenario.Margin;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Connection;
import org.clockface.domain.service.Corridor;
import org.clockface.domain.service.Coupling;
import org.clockface.domain.service.Pin;
import org.clockface.domain.service.Rhythm;
import org.clockface.domain.testing.Railway;
import org.clockface.domain.testing.ServiceBuilder;
import org.clockface.domain.testing.TrackBuilder;

/** Small railways that mix every feature of the model. */
public final class RandomRailways {
    private final SplittableRandom random;
    private final Railway railway = new Railway();
    private final List<String> stations = new ArrayList<>();
    private final int periodS;

    private RandomRailways(long seed) {
        random = new SplittableRandom(seed);
        periodS = List.of(1700, 3600, 3600, 7200).get(random.nextInt(4));
    }

    public static Scenario of(long seed) {
        RandomRailways maker = new RandomRailways(seed);
        maker.layTrack();
        maker.addServices();
        return maker.railway
                .period(maker.periodS)
                .with(new Freedom(45, 90, 2, 120))
                .with(new Margin(maker.random.nextInt(6), Optional.empty()))
                .build();
    }

    private boolean chance(int percent) {
        return random.nextInt(100) < percent;
    }

    private void layTrack() {
        for (int i = random.nextInt(3, 5); i > 0; i--) {
            String station = "S" + stations.size();
            if (chance(50)) {
                railway.station(station, 2);
            } else {
                for (int platform = 1; platform <= 2; platform++) {
                    railway.signalled(station + platform, station + ".w", station + ".e", 700, 60 + 20 * platform)
                            .bothWays()
                            .platform(station, 410);
                }
            }
            if (!stations.isEmpty()) {
                join(stations.get(stations.size() - 1), station);
            }
            stations.add(station);
        }
        if (chance(20)) {
            railway.track("S12").platform("S1", 250).needs(chance(50) ? "wires" : "diesel");
        }
    }

    private void join(String west, String east) {
        boolean timed = chance(50);
        Function<String, TrackBuilder> lay = id -> timed
                ? railway.timed(id, west + ".e", east + ".w", random.nextInt(120, 1200), random.nextInt(30, 200))
                : railway.signalled(id, west + ".e", east + ".w", random.nextInt(2000, 15_000), random.nextInt(80, 250))
                        .gradient(500, 1500, 1);
        if (chance(25)) {
            lay.apply(west + "-single").bothWays();
            return;
        }
        TrackBuilder down = lay.apply(west + "-down");
        TrackBuilder up = lay.apply(west + "-up").backward();
        if (chance(30)) {
            down.crossing(west + "-diamond", timed ? 0 : 1000);
            up.crossing(west + "-diamond", timed ? 0 : 900);
        }
        if (chance(30)) {
            lay.apply(west + "-relief");
        }
    }

    private void addServices() {
        String first = stations.get(0);
        String last = stations.get(stations.size() - 1);
        List<String> calls = stations.stream()
                .map(station ->
                        station.equals(first) || station.equals(last) || chance(60) ? station : "(" + station + ")")
                .toList();
        List<String> back = new ArrayList<>(calls);
        Collections.reverse(back);
        int trains = random.nextInt(1, 3);
        ServiceBuilder out = railway.service("out", trains, calls.toArray(String[]::new))
                .dwell(30, 240)
                .weight(2);
        ServiceBuilder home =
                railway.service("back", trains, back.toArray(String[]::new)).direction("back");
        if (chance(60)) {
            railway.terminus(
                    last,
                    random.nextInt(60, 500),
                    chance(50) ? OptionalInt.of(1500) : OptionalInt.empty(),
                    random.nextInt(200));
        }
        if (chance(30)) {
            out.tolerance(random.nextInt(300));
        }
        if (chance(20)) {
            out.window(first, 500, 900);
        }
        if (chance(20)) {
            railway.with(new Pin(
                    "back.1",
                    first,
                    OptionalInt.of(random.nextInt(periodS)),
                    OptionalInt.empty(),
                    Optional.of(first + 1)));
        }
        addExtras(first);
        if (chance(30)) {
            int stepS = chance(50) ? 50 : 1;
            out.rhythm(new Rhythm(true, Optional.empty(), stepS));
            home.rhythm(new Rhythm(true, chance(50) ? Optional.of("out") : Optional.empty(), 1));
        }
    }

    private void addExtras(String first) {
        switch (random.nextInt(5)) {
            case 0 -> {
                railway.service("shuttle", 1, first, "S1!", first).direction("local");
                railway.with(new Connection(
                        first, "back", "shuttle", 120, chance(50) ? OptionalInt.of(600) : OptionalInt.empty(), 1));
            }
            case 1 -> {
                railway.service("whole", 1, first, "S1")
                        .stock(Railway.EXPRESS, 2)
                        .direction("local");
                railway.service("front", 1, "S1", first).direction("local");
                railway.service("rear", 1, "S1", first).direction("local");
                railway.with(new Coupling(Coupling.Kind.DIVIDE, "whole", "front", "rear", 120, 1500, 120));
            }
            case 2 -> {
                railway.service("front", 1, first, "S1").direction("local");
                railway.service("rear", 1, first, "S1").direction("local");
                railway.service("whole", 1, "S1", first)
                        .stock(Railway.EXPRESS, 2)
                        .direction("local");
                railway.with(new Coupling(Coupling.Kind.JOIN, "whole", "front", "rear", 120, 1500, 120));
            }
            case 3 -> {
                railway.service("spare", 2, first, "S1").spare();
                railway.with(
                        new Corridor("main", "out", first, 240, Optional.of(new Corridor.Recovery("spare", 1, 2))));
            }
            default -> railway.terminus(first, random.nextInt(60, 500));
        }
    }
}
