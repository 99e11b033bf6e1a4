package org.clockface.analysis.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.domain.network.DirectedTrack;
import org.clockface.domain.network.Route;
import org.clockface.domain.running.RunCalculator;
import org.clockface.domain.scenario.Margin;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;
import org.clockface.domain.stock.Traction;
import org.clockface.domain.testing.Railway;
import org.clockface.domain.units.Speed;
import org.junit.jupiter.api.Test;

class HeldAtSpeedTest {
    private static final double SPEED_MS = 250 / 3.6;

    /** Trains enter and leave at speed, 60 km apart. */
    private static Railway line(int trains, Margin margin) {
        Railway railway = new Railway().with(margin);
        railway.signalled("A1", "a", "b", 2000, 250).timingPoint("A", 1000).sections(1000);
        railway.signalled("main", "b", "c", 58_000, 250).sections(1000);
        railway.signalled("B1", "c", "d", 2000, 250).timingPoint("B", 1000).sections(1000);
        railway.service("s", trains, "(A)", "(B)");
        return railway;
    }

    private static int runningS(Railway railway) {
        Scenario scenario = railway.build();
        Service service = scenario.service("s");
        Route route = new Route(Stream.of("A1", "main", "B1")
                .map(id -> new DirectedTrack(scenario.network().track(id), true))
                .toList());
        return new RunCalculator(scenario).run(service, route, true, true).runningTimeS();
    }

    private static String[] stream(Railway railway, int trains) {
        int runningS = runningS(railway);
        return Cases.stream(trains, 3600 / trains, at -> "A1 %d, B1 %d".formatted(at, at + runningS));
    }

    @Test
    void aDelayFadesByTheBufferThatTheBlockingTimesLeave() {
        Railway railway = line(20, Margin.NONE);
        double headwayS = (1000 + 200 + 300) / SPEED_MS + 20 + SPEED_MS / 2 / 0.687;

        Map<String, Integer> delays = Cases.late(railway, "s.1", 400, stream(railway, 20));

        for (int behind = 0; behind < 8; behind++) {
            assertThat((double) delays.get("s." + (behind + 1)))
                    .isCloseTo(Math.max(0, 400 - behind * (180 - headwayS)), within(2.0 * behind));
        }
    }

    @Test
    void aLateTrainMakesUpItsMargin() {
        Railway railway = line(1, new Margin(0, Optional.of(Speed.ofKmh(200))));

        assertThat(Cases.late(railway, "s.1", 500, stream(railway, 1)))
                .containsEntry("s.1", 500 - (runningS(railway) - runningS(line(1, Margin.NONE))));
    }

    @Test
    void aTrainThatIsStoppedLosesMoreThanItWaitsAndTheQueueBehindItStillFades() {
        Railway railway = line(20, Margin.NONE);
        // The first train's reach comes to the blockage just after it begins.
        int reachedS = (int) ((21_000 - 300) / SPEED_MS - 20 - SPEED_MS / 2 / 0.687);
        Incident blockage = new Incident(
                Map.of(), List.of(new Incident.Stretch("main", 20_000, 21_000)), List.of(), reachedS - 1, 600);

        SimulatedDay day = Cases.incident(railway, Cases.IN_ORDER, blockage, stream(railway, 20));

        Traction traction = Railway.EXPRESS.traction().orElseThrow();
        double regainingS = IntStream.range(0, 10_000)
                .mapToDouble(i -> (i + 0.5) / 10_000)
                .map(share -> (1 - share) * SPEED_MS / 10_000 / traction.accelerationMs2(share * SPEED_MS, 0))
                .sum();
        assertThat((double) day.arrivalDelayS().get("s.1"))
                .isCloseTo(600 + regainingS - SPEED_MS / 2 / 0.687, within(3.0));
        assertThat(day.lateRuns().get(0).knockOnS()).isZero();
        List<Integer> queue =
                day.lateRuns().stream().map(SimulatedDay.Run::arrivalDelayS).toList();
        assertThat(queue).hasSizeBetween(6, 9).isSortedAccordingTo(Comparator.reverseOrder());
    }

    @Test
    void aRestrictionCostsWhatThePhysicsSaysForAsLongAsItLasts() {
        Railway railway = line(2, Margin.NONE);
        Railway limited = line(2, Margin.NONE);
        limited.track("main").limit(20_000, 25_000, 100);
        Incident restriction = new Incident(
                Map.of(),
                List.of(),
                List.of(new Incident.Restriction(new Incident.Stretch("main", 20_000, 25_000), Speed.ofKmh(100))),
                0,
                1500);

        Map<String, Integer> delays = Cases.incident(railway, Cases.IN_ORDER, restriction, stream(railway, 2))
                .arrivalDelayS();

        assertThat(delays.get("s.1")).isCloseTo(runningS(limited) - runningS(railway), within(1));
        assertThat(delays.get("s.2")).isZero();
    }

    @Test
    void aSevereRestrictionLengthensTheHeadwayAndSoAQueueGrows() {
        Railway railway = line(24, Margin.NONE);
        Incident restriction = new Incident(
                Map.of(),
                List.of(),
                List.of(new Incident.Restriction(new Incident.Stretch("main", 20_000, 25_000), Speed.ofKmh(40))),
                0,
                3000);

        List<SimulatedDay.Run> late = Cases.incident(railway, Cases.IN_ORDER, restriction, stream(railway, 24))
                .lateRuns();

        assertThat(late.get(0).knockOnS()).isZero();
        assertThat(late.get(5).knockOnS()).isGreaterThan(late.get(1).knockOnS()).isGreaterThan(100);
    }
}
