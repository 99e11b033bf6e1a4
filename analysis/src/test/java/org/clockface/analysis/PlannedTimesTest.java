package org.clockface.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.clockface.analysis.Timetables.check;
import static org.clockface.analysis.Timetables.threeStations;
import static org.clockface.analysis.Timetables.verdict;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.service.Connection;
import org.clockface.domain.service.Pin;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

/** Dwells, windows, connections and pins. */
class PlannedTimesTest {
    private final Railway railway = threeStations();

    @Test
    void aDwellKeepsToItsLimits() {
        railway.service("s", 1, "A", "B", "C");
        assertThat(verdict(railway, "s.1: A1 0, B1 600-660, C1 1260")).isEmpty();
        assertThat(verdict(railway, "s.1: A1 0, B1 600-900, C1 1500")).isEmpty();
        assertThat(verdict(railway, "s.1: A1 0, B1 600-659, C1 1259"))
                .containsExactly("dwell: s.1 stops at B at 0:10:00 for 0:59, 1 s short of the minimum of 1:00.");
        assertThat(verdict(railway, "s.1: A1 0, B1 600-901, C1 1501"))
                .containsExactly("dwell: s.1 stops at B at 0:10:00 for 5:01, 1 s over the maximum of 5:00.");
    }

    @Test
    void aWindowRepeatsForEachTrainAndMayRunOverTheEndOfThePeriod() {
        railway.service("s", 2, "A", "B").window("A", 3540, 3660);
        assertThat(verdict(railway, "s.1: A1 60, B1 660", "s.2: A1 1740, B1 2340"))
                .isEmpty();
        assertThat(verdict(railway, "s.1: A1 61, B1 661", "s.2: A1 1739, B1 2339"))
                .containsExactly(
                        "departure-window: s.1 leaves A at 0:01:01, 1 s outside its window of 0:59:00 to 0:01:00.",
                        "departure-window: s.2 leaves A at 0:28:59, 1 s outside its window of 0:29:00 to 0:31:00.");
    }

    @Test
    void aWindowAtTheDestinationIsForTheArrival() {
        railway.service("s", 1, "A", "B").window("B", 500, 600);
        assertThat(verdict(railway, "s.1: A1 0, B1 600")).isEmpty();
        assertThat(verdict(railway, "s.1: A1 0, B1 601"))
                .containsExactly(
                        "departure-window: s.1 reaches B at 0:10:01, 1 s outside its window of 0:08:20 to 0:10:00.");
    }

    private void connect(int arrivals, int departures, OptionalInt maxS) {
        railway.service("in", arrivals, "A", "B");
        railway.service("on", departures, "B", "C");
        railway.with(new Connection("B", "in", "on", 120, maxS, 1));
    }

    @Test
    void aRequiredConnectionKeepsToItsLimits() {
        connect(1, 1, OptionalInt.of(300));
        String arrival = "in.1: A1 0, B1 600";
        assertThat(verdict(railway, arrival, "on.1: B2 720, C1 1320")).isEmpty();
        assertThat(verdict(railway, arrival, "on.1: B2 900, C1 1500")).isEmpty();
        assertThat(verdict(railway, arrival, "on.1: B2 719, C1 1319"))
                .containsExactly(
                        "connection: in.1 reaches B at 0:10:00 and on.1 leaves at 0:11:59, so the connection is 1 s short of the minimum of 2:00.");
        assertThat(verdict(railway, arrival, "on.1: B2 901, C1 1501"))
                .singleElement()
                .asString()
                .endsWith("1 s over the maximum of 5:00.");
    }

    @Test
    void aConnectionWithNoMaximumIsNotRequired() {
        connect(1, 1, OptionalInt.empty());
        assertThat(verdict(railway, "in.1: A1 0, B1 600", "on.1: B2 601, C1 1201"))
                .isEmpty();
    }

    @Test
    void onlyTheTwoHourlyTrainNeedsAConnectionWithTheHourlyOnes() {
        connect(2, 1, OptionalInt.of(300));
        railway.period(7200);
        assertThat(verdict(railway, "in.1: A1 0, B1 600", "in.2: A1 3600, B1 4200", "on.1: B2 4500, C1 5100"))
                .isEmpty();
        assertThat(check(railway, "in.1: A1 0, B1 600", "in.2: A1 3600, B1 4200", "on.1: B2 4501, C1 5101")
                        .violations())
                .extracting(Violation::rule, Violation::trains, Violation::secondsShort)
                .containsExactly(tuple(Rule.CONNECTION, List.of("in.2", "on.1"), 1));
    }

    @Test
    void aPinnedTimeCountsWithinThePeriod() {
        railway.service("s", 1, "A", "B", "C");
        railway.with(new Pin("s.1", "B", OptionalInt.of(300), OptionalInt.of(400), Optional.empty()));
        assertThat(verdict(railway, "s.1: A1 3300, B1 3900-4000, C1 4600")).isEmpty();
        assertThat(verdict(railway, "s.1: A1 3299, B1 3899-4001, C1 4601"))
                .containsExactly(
                        "pinned-time: s.1 reaches B at 0:04:59, 1 s from its pinned time of 0:05:00.",
                        "pinned-time: s.1 leaves B at 0:06:41, 1 s from its pinned time of 0:06:40.");
    }

    @Test
    void aPinnedPlatformIsThatOfTheFirstCallThoughTheTrainPassedEarlier() {
        railway.service("s", 1, "A", "C!", "B", "A");
        railway.with(new Pin("s.1", "B", OptionalInt.empty(), OptionalInt.empty(), Optional.of("B2")));
        assertThat(verdict(railway, "s.1: A1 0, B1 600, C1 1200-1260, B2 1860-1920, A1 2520"))
                .isEmpty();
        assertThat(verdict(railway, "s.1: A1 0, B2 600, C1 1200-1260, B1 1860-1920, A1 2520"))
                .containsExactly("pinned-platform: s.1 uses track B1 at B at 0:31:00, but is pinned to B2.");
    }

    @Test
    void aPinNeedsItsTrain() {
        railway.service("s", 1, "A", "B");
        railway.with(new Pin("s.1", "A", OptionalInt.empty(), OptionalInt.of(0), Optional.empty()));
        assertThat(verdict(railway, "s.renamed: A1 0, B1 600"))
                .containsExactly("pinned-time: s.1 is pinned at A, but no train of that name calls there.");
    }
}
