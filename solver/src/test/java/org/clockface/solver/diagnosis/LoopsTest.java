package org.clockface.solver.diagnosis;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Connection;
import org.clockface.domain.service.Coupling;
import org.clockface.domain.service.Pin;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

/** Proofs by complete search, and how far they are narrowed. */
class LoopsTest {
    private final Railway railway = new Railway()
            .station("A", 2)
            .station("B", 2)
            .station("C", 2)
            .doubleLine("A", "B", 600, 120)
            .doubleLine("B", "C", 600, 120);

    static Pin leaves(String train, String location, int timeS) {
        return new Pin(train, location, OptionalInt.empty(), OptionalInt.of(timeS), Optional.empty());
    }

    static Pin reaches(String train, String location, int timeS) {
        return new Pin(train, location, OptionalInt.of(timeS), OptionalInt.empty(), Optional.empty());
    }

    private List<Proof> proofs() {
        return Diagnoses.quickProofs(railway.build());
    }

    /** The requirements of the only proof, but for the numbers of trains. */
    private List<String> culprits() {
        assertThat(proofs()).hasSize(1);
        return proofs().get(0).requirements().stream()
                .filter(requirement -> requirement.kind() != Requirement.Kind.TRAINS)
                .flatMap(requirement -> requirement.subjects().stream()
                        .map(subject -> requirement.kind().id() + " " + subject.id()))
                .toList();
    }

    @Test
    void twoPinsOnOneTrackAreSingledOutFromTheRest() {
        railway.service("s", 4, "A", "B", "C");
        railway.with(leaves("s.1", "A", 3590))
                .with(leaves("s.2", "A", 1800))
                .with(leaves("s.3", "A", 109))
                .with(reaches("s.4", "C", 7));
        assertThat(culprits()).containsExactly("pinned-time s.1", "pinned-time s.3", "track A-B");
        assertThat(proofs().get(0).restsOnSearchLimits()).isFalse();
    }

    @Test
    void pinsExactlyAHeadwayApartAreNoProof() {
        railway.service("s", 2, "A", "B", "C");
        railway.with(leaves("s.1", "A", 3590)).with(leaves("s.2", "A", 110));
        assertThat(proofs()).isEmpty();
    }

    @Test
    void pinsThatOnlyMorePathingCouldJoinRestOnItsLimit() {
        railway.service("s", 1, "A", "B", "C");
        railway.with(leaves("s.1", "A", 0)).with(reaches("s.1", "C", 1861));
        assertThat(culprits())
                .containsExactly("pinned-time s.1", "pinned-time s.1", "dwell s", "pathing s", "pathing s");
        assertThat(proofs().get(0).kind()).isEqualTo(Proof.Kind.LOOP);
        assertThat(proofs().get(0).reason()).contains("pathing.maxS");
    }

    @Test
    void aTimeBetweenTwoStepsOfPathingRestsOnTheLimitToo() {
        railway.service("s", 1, "A", "B");
        railway.with(leaves("s.1", "A", 0)).with(reaches("s.1", "B", 610));
        assertThat(culprits()).contains("pathing s");
    }

    @Test
    void aWindowRepeatsWithTheTrains() {
        railway.service("s", 2, "A", "B").window("A", 3500, 3700);
        railway.with(leaves("s.1", "A", 1900));
        assertThat(proofs()).isEmpty();
        railway.with(leaves("s.2", "A", 101));
        assertThat(culprits()).containsExactly("pinned-time s.2", "window s");
    }

    @Test
    void connectionsBothWaysNeedALongEnoughDwell() {
        railway.service("out", 1, "A", "B", "C").dwell(60, 120);
        railway.service("back", 1, "C", "B", "A").dwell(60, 120).direction("back");
        railway.with(new Connection("B", "out", "back", 121, OptionalInt.of(600), 1));
        railway.with(new Connection("B", "back", "out", 120, OptionalInt.of(600), 1));
        assertThat(culprits()).containsExactly("connection B", "connection B", "dwell out", "dwell back");
    }

    @Test
    void aCircuitMustTakeAWholeNumberOfIntervals() {
        railway.terminus("A", 300, OptionalInt.of(360), 0).terminus("B", 300, OptionalInt.of(360), 0);
        railway.service("out", 1, "A", "B");
        railway.service("back", 1, "B", "A").direction("back");
        assertThat(culprits()).containsExactlyInAnyOrder("turnround A", "turnround B", "pathing out", "pathing back");
    }

    @Test
    void pinsCanBreakAnInterval() {
        railway.service("s", 3, "A", "B").tolerance(60);
        railway.with(leaves("s.1", "A", 0)).with(leaves("s.2", "A", 1261));
        assertThat(culprits()).containsExactly("pinned-time s.1", "pinned-time s.2", "intervals s");
    }

    @Test
    void portionsKeepTheirOrder() {
        railway.service("whole", 1, "A", "B").stock(Railway.EXPRESS, 2);
        railway.service("front", 1, "B", "C");
        railway.service("rear", 1, "B", "A");
        railway.with(new Coupling(Coupling.Kind.DIVIDE, "whole", "front", "rear", 300, 900, 120));
        railway.with(leaves("front.1", "B", 600)).with(leaves("rear.1", "B", 719));
        assertThat(Diagnoses.quickProofs(railway.build()))
                .singleElement()
                .extracting(Proof::reason)
                .asString()
                .contains("the coupling of whole");
    }

    @Test
    void independentCausesAreEachProven() {
        railway.service("out", 2, "A", "B");
        railway.service("back", 2, "C", "B").direction("back");
        railway.with(leaves("out.1", "A", 0))
                .with(leaves("out.2", "A", 60))
                .with(leaves("back.1", "C", 900))
                .with(leaves("back.2", "C", 960));
        assertThat(proofs()).hasSize(2);
    }

    @Test
    void aSearchThatRunsOutOfWorkProvesNothing() {
        // Twelve trains in two windows that hold five each: too many orders for the work allowed.
        railway.service("s", 2, "A", "B").window("A", 0, 359);
        IntStream.range(0, 5).forEach(i -> railway.service("t" + i, 2, "A", "B").window("A", 0, 599));
        Scenario scenario = railway.build();
        assertThat(Diagnoses.quickProofs(scenario)).isEmpty();
        assertThat(Diagnoses.mender(scenario, 0.01).prove(List.of())).isEmpty();
    }

    @Test
    void aLongerSearchProvesWhatTheQuickOneCannot() {
        IntStream.range(0, 7).forEach(i -> railway.service("t" + i, 1, "A", "B").window("A", 0, 719));
        Scenario scenario = railway.build();
        assertThat(Diagnoses.quickProofs(scenario)).isEmpty();
        assertThat(Diagnoses.mender(scenario, 1).prove(List.of()))
                .singleElement()
                .extracting(Proof::kind)
                .isEqualTo(Proof.Kind.CONFLICT);
    }
}
