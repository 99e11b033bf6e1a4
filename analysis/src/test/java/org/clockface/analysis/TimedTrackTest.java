package org.clockface.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clockface.analysis.Timetables.check;
import static org.clockface.analysis.Timetables.occupations;
import static org.clockface.analysis.Timetables.threeStations;
import static org.clockface.analysis.Timetables.verdict;

import java.util.List;
import java.util.OptionalInt;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

class TimedTrackTest {
    private final Railway railway = threeStations();

    @Test
    void aLoneTrainIsValid() {
        railway.service("s", 1, "A", "B", "C");
        assertThat(check(railway, "s.1: A1 0, B1 600-660, C1 1260").isValid()).isTrue();
    }

    @Test
    void aHeadwayOneSecondShortIsAConflict() {
        railway.service("s", 2, "A", "B");
        assertThat(verdict(railway, "s.1: A1 0, B1 600", "s.2: A2 180, B2 780")).isEmpty();
        assertThat(check(railway, "s.1: A1 0, B1 600", "s.2: A2 179, B2 779").violations())
                .containsExactly(new Violation(
                        Rule.PATH_CONFLICT,
                        List.of("s.1", "s.2"),
                        "A-B",
                        OptionalInt.of(179),
                        1,
                        "s.2 enters track A-B at 0:02:59, 179 s after s.1 where the headway is 180 s: 1 s short."));
    }

    @Test
    void theHeadwayHoldsAtTheFarEndAndOverTheEndOfThePeriod() {
        railway.service("s", 2, "A", "B");
        assertThat(verdict(railway, "s.1: A1 3500, B1 4220", "s.2: A2 200, B2 800"))
                .isEmpty();
        assertThat(verdict(railway, "s.1: A1 3500, B1 4221", "s.2: A2 200, B2 800"))
                .containsExactly(
                        "path-conflict: s.2 leaves track A-B at 0:13:20, 179 s after s.1 where the headway is 180 s: 1 s short.");
    }

    @Test
    void overtakingBetweenTimingPointsIsAConflictThoughBothEndsKeepTheHeadway() {
        railway.service("s", 2, "A", "B");
        assertThat(verdict(railway, "s.1: A1 0, B1 1100", "s.2: A2 200, B2 800"))
                .containsExactly(
                        "path-conflict: s.2 enters track A-B at 0:03:20 and overtakes s.1 on it: 380 s short.");
    }

    @Test
    void trainsMayNotMeetOnSingleTrack() {
        Railway single = new Railway().station("A", 2).station("B", 2).singleLine("A", "B", 600, 120);
        single.service("out", 1, "A", "B");
        single.service("back", 1, "B", "A");
        assertThat(verdict(single, "out.1: A1 0, B1 600", "back.1: B2 720, A2 1320"))
                .isEmpty();
        assertThat(verdict(single, "out.1: A1 0, B1 600", "back.1: B2 719, A2 1319"))
                .containsExactly(
                        "path-conflict: back.1 enters track A-B at 0:11:59, 119 s after out.1 where the headway is 120 s: 1 s short.");
        assertThat(verdict(single, "out.1: A1 0, B1 600", "back.1: B2 300, A2 900"))
                .containsExactly(
                        "path-conflict: back.1 enters track A-B at 0:05:00 and meets out.1 on it: 420 s short.");
    }

    @Test
    void aJourneyMayOutlastThePeriodAndClashSeveralPeriodsOn() {
        railway.period(500).service("long", 1, "A", "B", "C");
        railway.service("short", 1, "B", "C");
        assertThat(verdict(railway, "long.1: A1 0, B1 1600-1660, C1 2260", "short.1: B2 340, C2 940"))
                .isEmpty();
        assertThat(verdict(railway, "long.1: A1 0, B1 1600-1660, C1 2260", "short.1: B2 339, C2 939"))
                .containsExactly(
                        "path-conflict: short.1 enters track B-C at 0:05:39, 179 s after long.1 where the headway is 180 s: 1 s short.");
    }

    @Test
    void aTrainCanClashWithItsOwnNextRun() {
        railway.service("s", 1, "A", "B");
        assertThat(verdict(railway.period(180), "s.1: A1 0, B1 600")).isEmpty();
        assertThat(verdict(railway.period(179), "s.1: A1 0, B1 600"))
                .containsExactly(
                        "path-conflict: s.1 enters track A-B at 0:00:00, 179 s after its own run of another period where the headway is 180 s: 1 s short.");
    }

    @Test
    void aReversingTrainIsExemptAgainstItsNextLegInTheSameRunOnly() {
        Railway single = new Railway().station("A", 2).station("B", 1).singleLine("A", "B", 600, 180);
        single.service("s", 1, "A", "B!", "A");
        String path = "s.1: A1 0, B1 600-660, A2 1260";
        assertThat(occupations(check(single, path), "timed:A-B:to"))
                .containsExactly(
                        new Occupation("s.1", "timed:A-B:to", 600, 660),
                        new Occupation("s.1", "timed:A-B:to", 660, 840));
        assertThat(verdict(single.period(1440), path)).isEmpty();
        assertThat(verdict(single.period(1439), path))
                .singleElement()
                .asString()
                .startsWith("path-conflict")
                .endsWith(": 1 s short.");
    }

    @Test
    void legsOfOneTrainThatDoNotFollowEachOtherCanClash() {
        Railway single = new Railway().station("A", 2).station("B", 2).station("C", 1);
        single.singleLine("A", "B", 600, 400).singleLine("B", "C", 100, 60);
        single.service("s", 1, "A", "B", "C!", "B", "A");
        assertThat(verdict(single, "s.1: A1 0, B1 600-660, C1 760-820, B2 920-1000, A2 1600"))
                .isEmpty();
        assertThat(verdict(single, "s.1: A1 0, B1 600-660, C1 760-820, B2 920-999, A2 1599"))
                .containsExactly(
                        "path-conflict: s.1 enters track A-B at 0:16:39, 399 s after an earlier part of its own run where the headway is 400 s: 1 s short.");
    }

    @Test
    void aFlatCrossingIsHeldForAHeadway() {
        railway.track("A-B").crossing("X", 0);
        railway.track("C-B").crossing("X", 0);
        railway.service("s", 1, "A", "B");
        railway.service("t", 1, "C", "B");
        assertThat(verdict(railway, "s.1: A1 0, B1 600", "t.1: C1 180, B2 780")).isEmpty();
        assertThat(verdict(railway, "s.1: A1 0, B1 600", "t.1: C1 179, B2 779"))
                .containsExactly(
                        "path-conflict: t.1 needs crossing X at 0:07:59, but s.1 holds it until 0:08:00: 1 s short.");
    }
}
