package org.clockface.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.clockface.analysis.Timetables.check;
import static org.clockface.analysis.Timetables.occupations;
import static org.clockface.analysis.Timetables.threeStations;
import static org.clockface.analysis.Timetables.verdict;

import java.util.List;
import java.util.OptionalInt;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

class PlatformTest {
    private final Railway railway = threeStations();

    @Test
    void aStopHoldsThePlatformUntilTheTrainHasCleared() {
        railway.service("s", 2, "A", "B", "C");
        String first = "s.1: A1 0, B1 600-800, C1 1400";
        CheckResult valid = check(railway, first, "s.2: A2 260, B1 860-1000, C2 1600");
        assertThat(valid.violations()).isEmpty();
        assertThat(occupations(valid, "platform:B1"))
                .containsExactly(
                        new Occupation("s.1", "platform:B1", 600, 860),
                        new Occupation("s.2", "platform:B1", 860, 1060));
        assertThat(verdict(railway, first, "s.2: A2 259, B1 859-1000, C2 1600"))
                .containsExactly(
                        "platform-conflict: s.2 needs platform B1 at B at 0:14:19, but s.1 holds it until 0:14:20: 1 s short.");
    }

    @Test
    void reoccupationHoldsBetweenTwoStands() {
        railway.terminus("B", 300, OptionalInt.empty(), 240).service("s", 2, "A", "B", "C");
        String first = "s.1: A1 0, B1 600-660, C1 1260";
        assertThat(verdict(railway, first, "s.2: A2 300, B1 900-960, C2 1560")).isEmpty();
        assertThat(verdict(railway, first, "s.2: A2 299, B1 899-960, C2 1560"))
                .containsExactly(
                        "platform-conflict: s.2 arrives in platform B1 at B at 0:14:59, but s.1 leaves at 0:11:00 and reoccupation takes 240 s: 1 s short.");
    }

    @Test
    void reoccupationHoldsBeforeAStandsOwnNextRun() {
        railway.terminus("B", 300, OptionalInt.empty(), 240).service("s", 1, "A", "B", "C");
        String path = "s.1: A1 0, B1 600-660, C1 1260";
        assertThat(verdict(railway.period(300), path)).isEmpty();
        assertThat(check(railway.period(299), path).violations())
                .extracting(Violation::rule, Violation::trains, Violation::secondsShort)
                .containsExactly(tuple(Rule.PLATFORM_CONFLICT, List.of("s.1"), 1));
    }

    @Test
    void aPassingTrainHoldsThePlatformButNeedsNoReoccupation() {
        railway.terminus("B", 300, OptionalInt.empty(), 240).service("s", 1, "A", "B", "C");
        railway.service("fast", 1, "C", "A");
        String stopping = "s.1: A1 0, B1 600-660, C1 1260";
        assertThat(verdict(railway, stopping, "fast.1: C2 120, B1 720, A2 1320"))
                .isEmpty();
        assertThat(verdict(railway, stopping, "fast.1: C2 119, B1 719, A2 1319"))
                .containsExactly(
                        "platform-conflict: fast.1 needs platform B1 at B at 0:11:59, but s.1 holds it until 0:12:00: 1 s short.");
    }

    @Test
    void anOpenEndStandsForItsLeastDwellAndNoLonger() {
        railway.service("in", 1, "A", "B").dwell(100, 300);
        railway.service("out", 1, "B", "C").dwell(40, 300);
        assertThat(verdict(railway, "in.1: A1 0, B1 600", "out.1: B1 740, C1 1340"))
                .isEmpty();
        assertThat(verdict(railway, "in.1: A1 0, B1 600", "out.1: B1 739, C1 1339"))
                .containsExactly(
                        "platform-conflict: out.1 needs platform B1 at B at 0:11:39, but in.1 holds it until 0:11:40: 1 s short.");
    }

    @Test
    void aPlatformIsAtLeastAsLongAsTheTrain() {
        railway.service("s", 1, "A", "B").stock(Railway.EXPRESS, 2);
        railway.track("B2").platform("B", 399);
        assertThat(verdict(railway, "s.1: A1 0, B1 600")).isEmpty();
        assertThat(verdict(railway, "s.1: A1 0, B2 600"))
                .containsExactly(
                        "platform-length: s.1 is 400 m long and stops at B at 0:10:00 in platform B2, which is 399 m long.");
    }

    @Test
    void aThroughLineMayBePassedButNotStoppedAt() {
        railway.track("B2").timingPoint("B", 0);
        railway.service("s", 1, "A", "B", "C").platforms("B", "B1");
        railway.service("fast", 1, "A", "C");
        assertThat(verdict(railway, "s.1: A1 0, B2 600-660, C1 1260", "fast.1: A1 1800, B2 2400, C1 3000"))
                .containsExactly("platform-length: s.1 stops at B at 0:10:00 on track B2, which has no platform.");
    }
}
