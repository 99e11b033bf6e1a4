package org.clockface.analysis.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import org.clockface.analysis.Timetables;
import org.clockface.domain.delay.DelayDistribution;
import org.clockface.domain.delay.DelaySource;
import org.clockface.domain.delay.Delays;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

class RandomDaysTest {
    private static final SimulationOptions OPTIONS = Cases.IN_ORDER.withDays(200);
    private static final Delays HALF_LATE = new Delays(
            List.of(DelaySource.everywhere(DelaySource.Site.ORIGIN, 0.5, new DelayDistribution.Exponential(200))));

    private static Simulator twoTrains(Delays delays, int firstS, int secondS) {
        Railway railway = Timetables.threeStations();
        railway.service("s", 2, "A", "B");
        return Cases.simulator(
                railway.build().withDelays(delays),
                "s.1: A1 %d, B1 %d".formatted(firstS, firstS + 600),
                "s.2: A2 %d, B2 %d".formatted(secondS, secondS + 600));
    }

    @Test
    void trainsThatNeverMeetArriveAsTheySetOut() {
        SimulationResult result = twoTrains(HALF_LATE, 0, 1800).run(OPTIONS.withDays(2000));

        for (int minutes : SimulationResult.MINUTES) {
            Estimate share = result.overall().within(minutes);
            double expected = 1 - HALF_LATE.sources().get(0).exceedance(60 * minutes + 0.5);
            assertThat(share.mean())
                    .isCloseTo(expected, within(1.5 * share.halfWidth().orElseThrow()));
            assertThat(share.halfWidth().orElseThrow())
                    .isCloseTo(1.96 * Math.sqrt(expected * (1 - expected) / 16_000), withinPercentage(15));
        }
        assertThat(result.overall().knockOnS().mean()).isLessThan(0.5);
        assertThat(result.histogram().stream()
                        .mapToDouble(bin -> bin.share().mean())
                        .sum())
                .isCloseTo(1, within(1e-9));
        // A long delay is felt until the train arrives: its 600 s run, 300 s, and the exponential's mean.
        assertThat(result.recoveryS().orElseThrow().mean()).isCloseTo(1100, withinPercentage(3));
    }

    @Test
    void timetablesMeetTheSameDelaysWhateverTheirTrainsAreCalled() {
        SimulationResult apart = twoTrains(HALF_LATE, 0, 1800).run(OPTIONS);
        SimulationResult close = twoTrains(HALF_LATE, 700, 500).run(OPTIONS);

        assertThat(close.primaryS()).isEqualTo(apart.primaryS());
        assertThat(close.overall().delayS().mean() - close.overall().knockOnS().mean())
                .isCloseTo(
                        apart.overall().delayS().mean()
                                - apart.overall().knockOnS().mean(),
                        within(1e-9));
        assertThat(close.knockOnS().minus(apart.knockOnS()).estimate())
                .matches(Estimate::isBeyondNoise)
                .matches(difference -> difference.mean() > 0);
        assertThat(close.passedOnByTrainS().keySet()).first().isEqualTo("s.2");
        assertThat(close.passedOnByPlaceS().keySet()).first().isEqualTo(new Place(Place.Kind.TRACK, "A-B"));
    }

    @Test
    void theOrderOfTheSourcesChangesNothingAndTheSeedDoes() {
        DelaySource other =
                DelaySource.everywhere(DelaySource.Site.ORIGIN, 0.1, new DelayDistribution.LogNormal(300, 100));
        DelaySource usual = HALF_LATE.sources().get(0);
        Simulator simulator = twoTrains(new Delays(List.of(usual, other)), 0, 200);

        assertThat(twoTrains(new Delays(List.of(other, usual)), 0, 200).run(OPTIONS))
                .isEqualTo(simulator.run(OPTIONS));
        assertThat(simulator.run(OPTIONS.withSeed(2)).primaryS())
                .isNotEqualTo(simulator.run(OPTIONS).primaryS());
    }

    @Test
    void theNumberOfThreadsChangesNothing() {
        Simulator simulator = twoTrains(HALF_LATE, 0, 200);
        List<SimulationResult> results = new ArrayList<>();
        for (int threads : List.of(1, 5)) {
            ForkJoinPool pool = new ForkJoinPool(threads);
            results.add(pool.submit(() -> simulator.run(OPTIONS.withDispatching(Dispatching.SPARE_PATH)))
                    .join());
            pool.shutdown();
        }

        assertThat(results.get(1)).isEqualTo(results.get(0));
    }

    @Test
    void aReplayedDayIsTheOneThatWasCounted() {
        Simulator simulator = twoTrains(HALF_LATE, 0, 200);

        assertThat(IntStream.range(20, 30)
                        .mapToObj(day -> simulator.replay(OPTIONS, day).runs().stream()
                                .mapToDouble(SimulatedDay.Run::knockOnS)
                                .sum()))
                .anyMatch(knockOnS -> knockOnS > 0)
                .isEqualTo(simulator.run(OPTIONS).knockOnS().values().subList(20, 30));
    }
}
