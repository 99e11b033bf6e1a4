package org.clockface.solver.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Coupling;
import org.clockface.domain.service.Pin;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

/** Each count fires just past the limit, and at the limit either a timetable exists or the count stays silent. */
class CountingTest {
    private final Railway railway = new Railway();

    private List<Proof> proofs() {
        return Diagnoses.quickProofs(railway.build());
    }

    private Proof proof() {
        assertThat(proofs()).hasSize(1);
        return proofs().get(0);
    }

    /** The pins lead the search to a timetable that has no second to spare. */
    private void assertSolvable(Pin... hints) {
        assertThat(proofs()).isEmpty();
        Scenario plain = railway.build();
        Scenario hinted = new Scenario(
                plain.name(),
                plain.layout(),
                plain.settings(),
                plain.network(),
                plain.services(),
                plain.couplings(),
                plain.connections(),
                Stream.concat(plain.pins().stream(), Stream.of(hints)).toList());
        assertThat(Diagnoses.validTimetable(hinted, 30_000_000)).isPresent();
    }

    @Test
    void oneWayTrackHoldsAHeadwayForEachTrain() {
        railway.station("A", 3).station("B", 3).doubleLine("A", "B", 600, 600).service("s", 6, "A", "B");
        assertSolvable();
        railway.period(3599);
        assertThat(proof().reason())
                .isEqualTo(
                        "Track A-B is overloaded: 6 trains x 600 s = 3600 s, which is 1 s more than the period of 3599 s.");
        assertThat(proof().restsOnSearchLimits()).isFalse();
    }

    @Test
    void aFastTrainNeedsRoomBehindASlowOneUnlessItMayBeSlowed() {
        railway.station("A", 3).station("B", 3).doubleLine("A", "B", 600, 600).service("fast", 3, "A", "B");
        railway.service("slow", 2, "A", "B");
        railway.track("A-B").timeFor("slow", 1380);
        assertSolvable(
                LoopsTest.leaves("fast.1", "A", 0),
                LoopsTest.reaches("fast.1", "B", 780),
                LoopsTest.leaves("fast.2", "A", 600),
                LoopsTest.reaches("fast.2", "B", 1380),
                LoopsTest.leaves("fast.3", "A", 1200),
                LoopsTest.leaves("slow.1", "A", 1800),
                LoopsTest.leaves("slow.2", "A", 2400));
        railway.track("A-B").timeFor("slow", 1381);
        assertThat(proof().reason()).contains("601 s that the fastest gains on the slowest", "pathing.maxS");
        assertThat(proof().restsOnSearchLimits()).isTrue();
    }

    @Test
    void aSingleLineRunsOnThroughAHaltAndMustBeClearedToChangeDirection() {
        railway.station("A", 3)
                .station("H", 1)
                .station("B", 3)
                .singleLine("A", "H", 720, 120)
                .singleLine("H", "B", 780, 120);
        railway.service("out", 2, "A", "H", "B");
        railway.service("back", 2, "B", "H", "A").direction("back");
        assertSolvable(LoopsTest.leaves("out.1", "A", 0), LoopsTest.leaves("out.2", "A", 120));
        railway.period(3599);
        assertThat(proof().reason())
                .startsWith(
                        "The single line from track A-H to H-B is overloaded: 4 trains x 120 s + 3120 s to clear it");
        assertThat(proof().restsOnSearchLimits()).isFalse();
    }

    @Test
    void stockThatComesBackNeedsOnlyItsTurnround() {
        railway.station("A", 1)
                .station("B", 1)
                .singleLine("A", "B", 1740, 300)
                .terminus("A", 60)
                .terminus("B", 60);
        railway.service("out", 1, "A", "B");
        railway.service("back", 1, "B", "A").direction("back");
        assertSolvable();
        railway.period(3599);
        assertThat(proof().kind()).isEqualTo(Proof.Kind.TRACK);
    }

    @Test
    void aRouteThatIsNotOnOfferIsNamedAsALimit() {
        railway.station("A", 3).station("B", 3).doubleLine("A", "B", 600, 600).service("s", 7, "A", "B");
        railway.timed("old-line", "A.e", "B.w", 1200, 600);
        assertThat(proof().requirements()).extracting(Requirement::kind).contains(Requirement.Kind.ROUTES);
        assertThat(proof().reason()).contains("routes.max");
    }

    @Test
    void aFlatCrossingIsSharedByBothLines() {
        railway.station("A", 3).station("B", 3).doubleLine("A", "B", 600, 600).service("out", 3, "A", "B");
        railway.service("back", 3, "B", "A").direction("back");
        railway.track("A-B").crossing("X", 0);
        railway.track("B-A").crossing("X", 0);
        assertSolvable();
        railway.period(3599);
        assertThat(proof().reason()).startsWith("Crossing X is overloaded: 6 trains x 600 s");
        assertThat(proof().restsOnSearchLimits()).isFalse();
    }

    @Test
    void aLongSignalledSectionIsNamedOnce() {
        railway.station("A", 3).station("B", 3).service("s", 9, "A", "B");
        railway.signalled("line", "A.e", "B.w", 20_000, 80).sections(10_000);
        assertThat(proof().reason()).matches("Section . of track line is overloaded: 9 trains x .*pathing.maxS.*");
    }

    @Test
    void aSignalledSingleLineMustBeClearedToo() {
        railway.station("A", 3).station("B", 3).service("out", 1, "A", "B");
        railway.service("back", 1, "B", "A").direction("back");
        railway.signalled("line", "A.e", "B.w", 38_000, 80).bothWays();
        assertSolvable();
        railway.period(3400);
        assertThat(proof().reason()).startsWith("Track line is overloaded: ").contains("change of direction");
    }

    private void terminus(int trains, int turnroundS) {
        railway.station("A", 4)
                .station("B", 2)
                .doubleLine("A", "B", 600, 120)
                .terminus("B", turnroundS, OptionalInt.empty(), 180);
        railway.service("out", trains, "A", "B");
        railway.service("back", trains, "B", "A").direction("back");
    }

    @Test
    void turnroundsAndReoccupationFillPlatforms() {
        terminus(4, 1620);
        assertSolvable();
        railway.period(3599);
        assertThat(proof().reason())
                .isEqualTo(
                        "B has too few platforms: platforms B1 and B2 must take 4 turnrounds x 1800 s = 7200 s, with reoccupation, which is 2 s more than 2 x 3599 s.");
        assertThat(proof().requirements())
                .extracting(Requirement::source)
                .containsExactly(
                        "services.csv: out; per_period",
                        "locations.csv: B; min_turnround_s",
                        "locations.csv: B; reoccupation_s",
                        "tracks.csv: B1 and B2; location, platform_m");
    }

    @Test
    void aTurnroundCannotBeSplitBetweenPlatforms() {
        terminus(5, 1100);
        assertThat(proof().reason()).endsWith("one platform has room for only 2 of them in 3600 s.");
    }

    @Test
    void trainsKeptToSomePlatformsOverloadThoseAlone() {
        railway.station("A", 4).station("B", 4).doubleLine("A", "B", 600, 60);
        railway.service("left", 2, "A", "B").dwell(2400, 2400).platforms("B", "B1", "B2");
        railway.service("right", 2, "A", "B").dwell(2400, 2400).platforms("B", "B2", "B3");
        assertThat(proof().reason()).contains("platforms B1, B2 and B3 must take 4 stops");
        assertThat(proof().requirements()).extracting(Requirement::kind).contains(Requirement.Kind.ALLOWED_PLATFORMS);
    }

    @Test
    void aTurnroundNeedsAPlatformThatBothTrainsMayUse() {
        railway.station("A", 2).station("B", 2).doubleLine("A", "B", 600, 120).terminus("B", 300);
        railway.service("out", 1, "A", "B").platforms("B", "B1");
        railway.service("back", 1, "B", "A").platforms("B", "B2");
        assertThat(proof().reason()).startsWith("No platform at B serves both");
    }

    @Test
    void aDividingHoldsItsPlatformUntilTheRearHasLeft() {
        railway.station("A", 2)
                .station("B", 1)
                .station("C", 2)
                .doubleLine("A", "B", 600, 120)
                .doubleLine("B", "C", 600, 120);
        railway.service("whole", 3, "A", "B").stock(Railway.EXPRESS, 2);
        railway.service("front", 3, "B", "C");
        railway.service("rear", 3, "B", "C");
        railway.with(new Coupling(Coupling.Kind.DIVIDE, "whole", "front", "rear", 900, 1500, 241));
        assertThat(proof().reason()).contains("3 dividings x 1201 s");
    }
}
