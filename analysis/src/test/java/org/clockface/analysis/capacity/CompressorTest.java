package org.clockface.analysis.capacity;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalInt;
import java.util.Set;
import org.clockface.analysis.CheckResult;
import org.clockface.analysis.Timetables;
import org.clockface.analysis.TrackUse;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

class CompressorTest {
    private static Compressor valid(Railway railway, String... lines) {
        CheckResult check = Timetables.check(railway, lines);
        assertThat(check.violations()).isEmpty();
        return new Compressor(railway.build(), check);
    }

    private static Railway mixedLine() {
        Railway railway = Timetables.threeStations();
        railway.track("A-B").timeFor("slow", 900);
        railway.service("fast", 2, "A", "B");
        railway.service("slow", 2, "A", "B");
        return railway;
    }

    @Test
    void likeTrainsTakeOneHeadwayEach() {
        Railway railway = Timetables.threeStations();
        railway.service("s", 3, "A", "B");
        Compression line = valid(railway, "s.1: A1 0, B1 600", "s.2: A1 200, B1 800", "s.3: A1 3300, B1 3900")
                .ofTracks(Set.of("A-B"));
        assertThat(line.trains()).isEqualTo(3);
        assertThat(line.occupancy()).isEqualTo(0.15);
        TrackUse.Succession closest = line.leastBuffer().orElseThrow();
        assertThat(closest.firstTrain() + " " + closest.secondTrain() + " " + closest.bufferS())
                .isEqualTo("s.1 s.2 20");
    }

    @Test
    void eachChangeFromSlowToFastCostsTheDifferenceInRunningTime() {
        Compressor alternating = valid(
                mixedLine(),
                "fast.1: A1 0, B1 600",
                "slow.1: A1 900, B1 1800",
                "fast.2: A1 1800, B1 2400",
                "slow.2: A1 2700, B1 3600");
        Compressor flighted = valid(
                mixedLine(),
                "fast.1: A1 0, B1 600",
                "fast.2: A1 900, B1 1500",
                "slow.1: A1 1800, B1 2700",
                "slow.2: A1 2700, B1 3600");
        assertThat(alternating.ofTracks(Set.of("A-B")).occupiedS()).isEqualTo(4 * 180 + 2 * 300);
        assertThat(flighted.ofTracks(Set.of("A-B")).occupiedS()).isEqualTo(4 * 180 + 300);
        assertThat(alternating.ofResources(Set.of("timed:A-B:to")).occupiedS()).isEqualTo(4 * 180);
    }

    @Test
    void singleTrackIsHeldForTheRunEachWay() {
        Railway railway = new Railway().station("A", 2).station("B", 2).singleLine("A", "B", 600, 120);
        railway.service("out", 1, "A", "B");
        railway.service("back", 1, "B", "A");
        Compressor compressor = valid(railway, "out.1: A1 0, B1 600", "back.1: B2 1800, A2 2400");
        assertThat(compressor.ofTracks(Set.of("A-B")).occupiedS()).isEqualTo(2 * (600 + 120));
    }

    @Test
    void aTurnroundKeepsItsLengthWhereItsPlatformIsCompressedToo() {
        Railway railway = new Railway()
                .station("A", 2)
                .station("B", 1)
                .singleLine("A", "B", 600, 120)
                .terminus("B", 300, OptionalInt.empty(), 240);
        railway.service("out", 1, "A", "B");
        railway.service("back", 1, "B", "A");
        Compressor compressor = valid(railway, "out.1: A1 2800, B1 3400", "back.1: B1 300, A2 900");
        assertThat(compressor.ofTracks(Set.of("A-B", "B1")).occupiedS()).isEqualTo(600 + 500 + 600 + 120);
        assertThat(compressor.ofTracks(Set.of("B1")).occupiedS()).isEqualTo(500 + 240);
    }

    @Test
    void sparePathsAreNotOccupancy() {
        Railway railway = Timetables.threeStations();
        railway.service("s", 1, "A", "B");
        railway.service("spare", 1, "A", "B").spare();
        Compressor compressor = valid(railway, "s.1: A1 0, B1 600", "spare.1: A1 180, B1 780");
        assertThat(compressor.ofTracks(Set.of("A-B")).occupiedS()).isEqualTo(180);
        assertThat(compressor.ofTracks(Set.of("B-C")).leastBuffer()).isEmpty();
    }

    @Test
    void overtakingOnOneTrackHasNoOrderToKeep() {
        Railway railway = mixedLine();
        CheckResult check = Timetables.check(railway, "slow.1: A1 0, B1 900", "fast.1: A1 200, B2 800");
        Compression line = new Compressor(railway.build(), check).ofTracks(Set.of("A-B"));
        assertThat(line.orderly()).isFalse();
        assertThat(line.leastBuffer().orElseThrow().bufferS()).isEqualTo(-80);
    }
}
