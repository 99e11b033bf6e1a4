package org.clockface.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static org.clockface.analysis.Timetables.check;
import static org.clockface.analysis.Timetables.occupations;
import static org.clockface.analysis.Timetables.verdict;

import java.util.List;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.running.LegRun;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

/** At 50 m/s the reach is 3,120 m, or 63 s rounded up, and a train clears a point 4 s after its front. */
class SignalledTrackTest {
    private final Railway railway = new Railway();

    private void openLine(int sections) {
        railway.signalled("in", "a", "b", 1600, 180).timingPoint("A", 0);
        railway.signalled("line", "b", "c", 1600 * sections, 180);
        railway.signalled("out", "c", "d", 1600, 180).timingPoint("B", 0);
        railway.service("s", 2, "(A)", "(B)");
    }

    private void junction() {
        railway.signalled("main", "a", "J", 10_000, 180).sections(200).timingPoint("A", 0);
        railway.signalled("left", "J", "l", 10_000, 180).sections(200).timingPoint("L", 5000);
        railway.signalled("right", "J", "r", 10_000, 180).sections(200).timingPoint("R", 5000);
        railway.service("l", 1, "(A)", "(L)");
    }

    @Test
    void aClashOnTwoHundredSectionsIsListedOnce() {
        openLine(198);
        assertThat(verdict(railway, "s.1: in 0, out 6368", "s.2: in 99, out 6467"))
                .isEmpty();
        assertThat(verdict(railway, "s.1: in 0, out 6368", "s.2: in 98, out 6466"))
                .singleElement()
                .asString()
                .startsWith(
                        "path-conflict: s.2 needs section 1 of track in at 0:00:35, but s.1 holds it until 0:00:36: 1 s short.")
                .endsWith(" They also clash at 199 other places.");
    }

    @Test
    void aConflictBetweenTimingPointsIsFound() {
        openLine(19);
        railway.track("line").limit(14_000, 16_000, 40);
        Scenario scenario = railway.build();
        int journeyS =
                new MinimumJourneys(scenario).timeS(scenario.service("s")).orElseThrow();
        CheckResult result = check(railway, "s.1: in 0, out " + journeyS, "s.2: in 150, out " + (150 + journeyS));
        assertThat(result.violations())
                .extracting(Violation::rule, Violation::place)
                .containsExactly(tuple(Rule.PATH_CONFLICT, "section:line:10"));
    }

    @Test
    void aTurnoutThatMustMoveIsNeededEarlier() {
        junction();
        railway.service("r", 1, "(A)", "(R)");
        CheckResult valid = check(railway, "l.1: main 0, left 300", "r.1: main 82, right 382");
        assertThat(valid.violations()).isEmpty();
        assertThat(occupations(valid, "turnout:J"))
                .containsExactly(
                        new Occupation("l.1", "turnout:J", 128, 210), new Occupation("r.1", "turnout:J", 210, 292));
        assertThat(verdict(railway, "l.1: main 0, left 300", "r.1: main 81, right 381"))
                .containsExactly(
                        "path-conflict: r.1 needs turnout J at 0:03:29 to move it, but l.1 holds it until 0:03:30: 1 s short.");
    }

    @Test
    void aTurnoutThatStaysPutIsNot() {
        junction();
        railway.service("m", 1, "(A)", "(L)");
        CheckResult result = check(railway, "l.1: main 0, left 300", "m.1: main 73, left 373");
        assertThat(result.violations()).isEmpty();
        assertThat(occupations(result, "turnout:J"))
                .extracting(Occupation::fromS)
                .containsExactly(137, 210);
    }

    @Test
    void pathingTimeMustFitWhereItStands() {
        railway.signalled("one", "a", "b", 5000, 180).timingPoint("A", 4500);
        railway.signalled("two", "b", "c", 5000, 180).timingPoint("B", 500);
        railway.service("s", 1, "(A)", "(B)");
        assertThat(verdict(railway, "s.1: one 0, two 20")).isEmpty();
        assertThat(verdict(railway, "s.1: one 0, two 50"))
                .containsExactly(
                        "running-time: s.1 has 30 s of pathing time from A to B at 0:00:50, more than it can lose there.");
    }

    @Test
    void aTrainThatStallsBreaksItsRunningTime() {
        railway.signalled("A1", "a", "b", 500, 100).platform("A", 400);
        railway.signalled("bank", "b", "c", 30_000, 100).gradient(0, 30_000, 8);
        railway.signalled("B1", "c", "d", 500, 100).platform("B", 400);
        railway.service("s", 1, "A", "B");
        assertThat(verdict(railway, "s.1: A1 0, B1 1800"))
                .containsExactly("running-time: s.1 cannot run from A to B at 0:30:00: it stalls on track bank.");
    }

    @Test
    void theTrajectoryRunsOnTheTimetablesClockAndStandsAtEachStop() {
        railway.signalled("A1", "a", "b", 500, 100).platform("A", 400);
        railway.signalled("first", "b", "c", 5000, 100);
        railway.signalled("B1", "c", "d", 500, 100).platform("B", 400);
        railway.signalled("second", "d", "e", 5000, 100);
        railway.timed("classic", "e", "C.w", 100, 60);
        railway.station("C", 1).service("s", 1, "A", "B", "C");
        CheckResult result = check(railway, "s.1: A1 3500, B1 3800-3900, C1 4300");
        List<LegRun.Sample> samples = result.trains().get(0).trajectory();

        assertThat(result.violations()).isEmpty();
        assertThat(samples).extracting(LegRun.Sample::timeS).isSorted().doesNotHaveDuplicates();
        assertThat(samples)
                .filteredOn(sample -> sample.speed().kmh() < 0.01 && sample.timeS() % 100 == 0)
                .extracting(
                        LegRun.Sample::timeS,
                        sample -> Math.round(sample.distanceM()),
                        sample -> sample.track().id())
                .containsExactly(
                        tuple(3500.0, 0L, "A1"),
                        tuple(3800.0, 5650L, "B1"),
                        tuple(3900.0, 5650L, "B1"),
                        tuple(4300.0, 10_800L, "C1"));
    }
}
