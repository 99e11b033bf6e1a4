package org.clockface.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clockface.analysis.Timetables.check;
import static org.clockface.analysis.Timetables.threeStations;
import static org.clockface.analysis.Timetables.verdict;

import java.util.List;
import java.util.Set;
import org.clockface.domain.network.Track;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

/** Routes, running times, clearances and calling patterns. */
class PathRebuildingTest {
    private final Railway railway = threeStations();

    private static List<String> tracks(CheckResult result) {
        return result.trains().get(0).legs().stream()
                .flatMap(leg -> leg.run().route().tracks().stream())
                .map(Track::id)
                .toList();
    }

    @Test
    void noSectionIsFasterThanTheUnhinderedRunButAnyMayBeSlower() {
        railway.service("s", 1, "A", "B");
        assertThat(verdict(railway, "s.1: A1 0, B1 600")).isEmpty();
        assertThat(verdict(railway, "s.1: A1 0, B1 1607")).isEmpty();
        assertThat(verdict(railway, "s.1: A1 0, B1 599"))
                .containsExactly("running-time: s.1 has 9:59 from A to B at 0:09:59, and needs 10:00: 1 s short.");
    }

    @Test
    void aMistypedPassingTimeDoesNotDisplaceTheRestOfTheLeg() {
        railway.service("s", 2, "A", "C");
        assertThat(verdict(railway, "s.1: A1 0, B1 540, C1 1200", "s.2: A2 180, B1 780, C2 1380"))
                .singleElement()
                .asString()
                .startsWith("running-time: s.1");
    }

    @Test
    void otherRulesAreStillCheckedAfterARunningTimeFault() {
        railway.service("s", 2, "A", "B");
        assertThat(check(railway, "s.1: A1 0, B1 590", "s.2: A2 100, B2 700").violations())
                .extracting(Violation::rule)
                .containsExactly(Rule.PATH_CONFLICT, Rule.RUNNING_TIME);
    }

    @Test
    void anOmittedPassingRowPutsThePathingTimeInTheLongestSection() {
        railway.track("B-C").timeFor("s", 700);
        railway.service("s", 1, "A", "(B)", "C");
        CheckResult result = check(railway, "s.1: A1 0, C1 1390");
        assertThat(result.violations()).isEmpty();
        assertThat(result.trains().get(0).visits())
                .extracting(visit -> visit.row().arrival())
                .containsExactly(0, 600, 1390);
    }

    @Test
    void viaNamesASlowerRouteWhichTheStockMustBeClearedFor() {
        railway.timed("slow", "A.e", "B.w", 700, 180).needs("diesel");
        railway.service("s", 1, "A", "B");
        assertThat(verdict(railway, "s.1: A1 0, B1 700")).isEmpty();
        assertThat(verdict(railway, "s.1: A1 0, B1 700 via slow"))
                .containsExactly(
                        "stock-clearance: s.1 leaves A at 0:00:00 over track slow, but stock express is not cleared for diesel.");
    }

    @Test
    void clearedStockMayUseTheTrack() {
        railway.track("A-B").needs("diesel");
        railway.service("s", 1, "A", "B").stock(Railway.stock("dmu", 100, Set.of("diesel")), 1);
        assertThat(verdict(railway, "s.1: A1 0, B1 600")).isEmpty();
    }

    @Test
    void aTrainReversesWhereItsCallsSayAndNowhereElse() {
        railway.service("s", 1, "A", "B", "A");
        railway.service("t", 1, "A", "B!", "C");
        assertThat(verdict(railway, "s.1: A1 0, B1 600-660, A1 1260", "t.1: A1 1800, B1 2400-2460, C1 3060"))
                .containsExactly(
                        "route: s.1 has to reverse at B at 0:10:00, which its calls do not allow.",
                        "route: t.1 should reverse at B at 0:40:00, but its tracks lead straight on.");
    }

    @Test
    void aReversingTrainMayCallAtAStationTwice() {
        railway.service("s", 1, "A", "B", "C!", "B", "A");
        assertThat(verdict(railway, "s.1: A1 0, B1 600-660, C1 1260-1320, B1 1920-1980, A1 2580"))
                .isEmpty();
        assertThat(verdict(railway, "s.1: A1 0, C1 1260-1320, B1 1920-1980, A1 2580"))
                .containsExactly("service-pattern: s.1 passes B at 0:11:00, where its service stops.");
    }

    @Test
    void theSlowerEndOfAPlatformIsChosenWhereOnlyThatSuitsTheJourney() {
        Railway loop = new Railway().station("A", 2).station("B", 1).doubleLine("A", "B", 600, 180);
        loop.timed("round", "A.e", "B.e", 700, 180).flip(Track.End.TO);
        loop.service("s", 1, "A", "B", "A");
        CheckResult result = check(loop, "s.1: A1 0, B1 700-760, A2 1360");
        assertThat(result.violations()).isEmpty();
        assertThat(tracks(result)).containsExactly("A1", "round", "B1", "B1", "B-A", "A2");
    }

    @Test
    void tracksMustExistAndJoinUp() {
        railway.timed("B3", "x", "y", 0, 60).platform("B", 400);
        railway.service("s", 1, "A", "B", "C");
        assertThat(verdict(railway, "s.1: A1 0, B9 600-660, C1 1260"))
                .containsExactly("route: s.1 uses track B9 at B at 0:10:00, but the layout has no such track.");
        assertThat(verdict(railway, "s.1: A1 0, B1 600-660 via nowhere, C1 1260"))
                .containsExactly(
                        "route: s.1 runs via track nowhere to B at 0:10:00, but the layout has no such track.");
        assertThat(verdict(railway, "s.1: A1 0, B1 600-660, C1 1260 via B3"))
                .containsExactly("route: s.1 has no route from track B1 at B via B3 to track C1 at C at 0:21:00.");
    }

    @Test
    void aCallsListOfPlatformsIsKept() {
        railway.service("s", 1, "A", "B").platforms("B", "B2");
        assertThat(verdict(railway, "s.1: A1 0, B2 600")).isEmpty();
        assertThat(verdict(railway, "s.1: A1 0, B1 600"))
                .containsExactly("route: s.1 uses track B1 at B at 0:10:00, but its call allows only B2.");
    }

    @Test
    void aTrainMakesItsCallsAndNoOtherStops() {
        railway.service("s", 1, "A", "C");
        assertThat(verdict(railway, "s.1: A1 0, B1 600, C1 1200")).isEmpty();
        assertThat(verdict(railway, "s.1: A1 0, B1 600-660, C1 1260"))
                .containsExactly("service-pattern: s.1 stops at B at 0:10:00, where its service does not.");
        assertThat(verdict(railway, "s.1: A1 0, B1 600"))
                .containsExactly("service-pattern: s.1 ends at B at 0:10:00, but its service ends at C.");
    }

    @Test
    void aRouteThatAvoidsACallMissesIt() {
        railway.timed("cut-off", "A.e", "C.w", 900, 180);
        railway.service("s", 1, "A", "(B)", "C");
        assertThat(verdict(railway, "s.1: A1 0, C1 1200"))
                .containsExactly("service-pattern: s.1 misses its call at B.");
    }

    @Test
    void eachTrainHasAServiceAndANameOfItsOwn() {
        railway.service("s", 2, "A", "B");
        assertThat(verdict(railway, "s.1: A1 0, B1 600", "s.1: A1 900, B1 1500", "ghost.1: A1 1800, B1 2400"))
                .containsExactly(
                        "service-pattern: s.1 is the name of more than one train.",
                        "service-pattern: ghost.1 belongs to service ghost, which the scenario does not have.");
    }
}
