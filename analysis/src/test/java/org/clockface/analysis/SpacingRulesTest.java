package org.clockface.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.clockface.analysis.Timetables.check;
import static org.clockface.analysis.Timetables.threeStations;
import static org.clockface.analysis.Timetables.verdict;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.service.Corridor;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

class SpacingRulesTest {
    private final Railway railway = threeStations();

    private static String leaving(String train, int timeS) {
        return train + ": A1 " + timeS + ", B1 " + (timeS + 600);
    }

    private void corridor(String timingPoint, int headwayS) {
        railway.with(new Corridor("trunk", "out", timingPoint, headwayS, Optional.empty()));
    }

    @Test
    void pathsKeepTheCorridorsHeadwayOverTheEndOfThePeriod() {
        corridor("A", 240);
        railway.service("s", 1, "A", "B");
        railway.service("spare", 1, "A", "B").spare();
        assertThat(verdict(railway, leaving("s.1", 3500), leaving("spare.1", 140)))
                .isEmpty();
        assertThat(verdict(railway, leaving("s.1", 3500), leaving("spare.1", 139)))
                .containsExactly(
                        "corridor-headway: spare.1 follows s.1 at A at 0:02:19 after 3:59, 1 s short of the 240 s headway of corridor trunk.");
    }

    @Test
    void otherDirectionsAndTrainsThatEndThereDoNotCount() {
        corridor("B", 600);
        railway.service("s", 1, "A", "C");
        railway.service("ending", 1, "A", "B");
        railway.service("back", 1, "C", "A").direction("back");
        assertThat(verdict(
                        railway,
                        "s.1: A1 0, B1 600, C1 1200",
                        leaving("ending.1", 200),
                        "back.1: C2 0, B2 600, A2 1200"))
                .isEmpty();
    }

    @Test
    void leavingOutThePassingRowDoesNotHideAPathFromTheCorridor() {
        corridor("B", 240);
        railway.service("s", 2, "A", "C");
        assertThat(verdict(railway, "s.1: A1 0, C1 1200", "s.2: A2 239, C2 1439"))
                .singleElement()
                .asString()
                .startsWith("corridor-headway: s.2 follows s.1 at B at 0:13:59");
    }

    @Test
    void aLonePathIsAHeadwayFromItsOwnNextRun() {
        corridor("A", 240);
        railway.service("s", 1, "A", "B");
        assertThat(verdict(railway.period(240), leaving("s.1", 0))).isEmpty();
        assertThat(verdict(railway.period(239), leaving("s.1", 0)))
                .singleElement()
                .asString()
                .startsWith("corridor-headway: s.1 follows itself at A");
    }

    @Test
    void sparePathsStandInRunsOfTheRightLength() {
        railway.with(new Corridor("trunk", "out", "A", 180, Optional.of(new Corridor.Recovery("x", 2, 2))));
        railway.service("s", 2, "A", "B");
        railway.service("x", 4, "A", "B").spare();
        Function<Integer, List<String>> withSecondTrainAt = timeS -> verdict(
                railway,
                leaving("x.1", 0),
                leaving("s.1", 300),
                leaving("x.2", 900),
                leaving("x.3", 1500),
                leaving("s.2", timeS),
                leaving("x.4", 3400));
        assertThat(withSecondTrainAt.apply(1800)).isEmpty();
        assertThat(withSecondTrainAt.apply(1200))
                .containsExactly(
                        "recovery-gaps: The gap at A at 0:15:00 has 1 spare path (x.2), but each gap of corridor trunk should have 2.",
                        "recovery-gaps: The gap at A at 0:25:00 has 3 spare paths (x.3, x.4, x.1), but each gap of corridor trunk should have 2.");
    }

    @Test
    void intervalsOfAGroupKeepToTheTolerance() {
        railway.service("s", 2, "A", "B").group("g").tolerance(60);
        railway.service("t", 1, "A", "B").group("g");
        assertThat(verdict(railway, leaving("s.1", 0), leaving("t.1", 1260), leaving("s.2", 2430)))
                .isEmpty();
        assertThat(verdict(railway, leaving("s.1", 0), leaving("t.1", 1261), leaving("s.2", 2430)))
                .containsExactly(
                        "interval-tolerance: t.1 follows s.1 at A at 0:21:01 after 21:01, 1 s beyond the 60 s by which group g may differ from an even 20:00.");
    }

    @Test
    void bothNeighbouringSecondsAreEven() {
        railway.period(1000).service("s", 3, "A", "B").tolerance(0);
        assertThat(verdict(railway, leaving("s.1", 0), leaving("s.2", 333), leaving("s.3", 667)))
                .isEmpty();
        assertThat(check(railway, leaving("s.1", 0), leaving("s.2", 332), leaving("s.3", 666))
                        .violations())
                .extracting(Violation::rule, Violation::secondsShort)
                .containsExactly(tuple(Rule.INTERVAL_TOLERANCE, 1));
    }

    @Test
    void aMissingTrainDoesNotAlsoBreakTheIntervals() {
        railway.service("s", 3, "A", "B").tolerance(0);
        assertThat(verdict(railway, leaving("s.1", 0), leaving("s.2", 1200)))
                .containsExactly("service-pattern: Service s has 2 trains in the period, and should have 3.");
    }
}
