package org.clockface.solver.junction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.clockface.domain.network.Junction;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

class JunctionLayoutTest {
    /** Double track from A that forks to B and C. The line to C crosses the line from B. */
    private static Railway fork(boolean flat) {
        Railway railway = new Railway();
        for (String end : List.of("B", "C")) {
            railway.timed("to-" + end, "split", end + ".out", 60, 60);
            railway.timed("from-" + end, "merge", end + ".in", 60, 60).backward();
            railway.timed(end + "-out", end + ".out", end + ".out-end", 0, 60).platform(end, 400);
            railway.timed(end + "-in", end + ".in", end + ".in-end", 0, 60)
                    .backward()
                    .platform(end, 400);
        }
        railway.timed("A-out", "A.out-end", "split", 0, 60).platform("A", 400);
        railway.timed("A-in", "A.in-end", "merge", 0, 60).backward().platform("A", 400);
        if (flat) {
            railway.track("to-C").crossing("diamond", 0);
            railway.track("from-B").crossing("diamond", 0);
        } else {
            railway.track("to-C").over("from-B");
        }
        railway.service("ab", 1, "A", "B");
        railway.service("ac", 4, "A", "C");
        railway.service("ba", 3, "B", "A").direction("in");
        railway.service("ca", 1, "C", "A").direction("in");
        return railway;
    }

    private static Railway line() {
        return new Railway()
                .station("A", 1)
                .station("B", 2)
                .station("C", 1)
                .singleLine("A", "B", 60, 60)
                .singleLine("B", "C", 60, 60);
    }

    private static Junction gates(String... locations) {
        return new Junction(
                "J",
                Arrays.stream(locations)
                        .map(at -> new Junction.Gate(at, Set.of(), Optional.of(at)))
                        .toList(),
                List.of());
    }

    private static JunctionLayout layout(Railway railway, Junction junction) {
        return JunctionLayout.of(railway.build().withJunctions(List.of(junction)), junction);
    }

    private static List<String> counts(JunctionLayout layout) {
        return layout.movements().stream()
                .map(movement -> movement.name() + " " + movement.trains())
                .toList();
    }

    @Test
    void aJunctionIsFoundWhereNoneIsDefined() {
        Scenario scenario = fork(true).build();

        assertThat(Junctions.of(scenario)).extracting(Junction::name).containsExactly("A+B+C");
        assertThat(Junctions.of(fork(false).build())).extracting(Junction::name).containsExactly("A+B+C");
        assertThat(counts(JunctionLayout.of(scenario, Junctions.of(scenario).get(0))))
                .containsExactly("AB 1", "AC 4", "BA 3", "CA 1");
    }

    @Test
    void aRouteNeedsItsTracksTurnoutsAndCrossings() {
        assertThat(layout(fork(true), gates("A", "B", "C")).movements().get(1).routes())
                .extracting(JunctionRoute::resources)
                .containsExactly(
                        List.of("track:A-out", "turnout:split", "track:to-C", "crossing:diamond", "track:C-out"));
    }

    @Test
    void aFlatCrossingCostsSlotsOnlyWhenBothDirectionsRun() {
        LayoutStudy flat = LayoutStudy.of(layout(fork(true), gates("A", "B", "C")), JunctionStudy.Options.DEFAULT);
        LayoutStudy flying = LayoutStudy.of(layout(fork(false), gates("A", "B", "C")), JunctionStudy.Options.DEFAULT);

        assertThat(flat.byDirection())
                .containsExactly(entry("out", new SlotCount(5, 5)), entry("in", new SlotCount(4, 4)));
        assertThat(flat.together().slots()).isEqualTo(7);
        assertThat(flying.together().slots()).isEqualTo(5);
        assertThat(flat.reliefs().get(0))
                .isEqualTo(new Relief(
                        Relief.Kind.FLYOVER, List.of("AC", "BA"), List.of("crossing:diamond"), flying.together(), 2));
    }

    @Test
    void turnoutsAndFlyoversAreCountedBetweenTheGates() {
        Railway railway = fork(false);
        railway.timed("siding", "B.out", "siding.end", 60, 60).over("to-C");
        JunctionSite site = layout(railway, gates("A", "B", "C")).site().orElseThrow();

        assertThat(site.turnouts()).containsOnlyKeys("split", "merge", "B.out");
        assertThat(site.flyovers()).containsExactly(new JunctionSite.Flyover("to-C", List.of("from-B")));
        assertThat(site.flatCrossings()).isEmpty();
    }

    @Test
    void platformsBetweenTheGatesAreRoutesAndAnAssumedRoutePicksOne() {
        Railway railway = line();
        railway.service("stopper", 2, "A", "B", "C");
        Junction free = gates("A", "C");
        Junction assuming = new Junction(
                "J", free.gates(), List.of(new Junction.AssumedRoute("A", "C", List.of("B2", "elsewhere"))));

        Movement kept = layout(railway, assuming).movements().get(0);

        assertThat(layout(railway, free).movements().get(0).routes()).hasSize(2);
        assertThat(kept.routes())
                .singleElement()
                .matches(route -> route.resources().contains("track:B2"));
        assertThat(kept.excludedRoutes())
                .singleElement()
                .matches(route -> route.resources().contains("track:B1"));
    }

    @Test
    void trainsThatMustTakeOtherRoutesAreAnotherMovement() {
        Railway railway = line();
        railway.service("any", 2, "A", "B", "C");
        railway.service("fussy", 1, "A", "B", "C").platforms("B", "B1");
        railway.service("unused", 5, "A", "B", "C").spare();

        assertThat(counts(layout(railway, gates("A", "C")))).containsExactly("AC 2", "AC/2 1");
    }

    @Test
    void aTrainThatReversesPassesThroughTwice() {
        Railway railway = line();
        railway.service("shuttle", 2, "A", "C!", "A");

        assertThat(counts(layout(railway, gates("A", "C")))).containsExactly("AC 2", "CA 2");
    }

    @Test
    void aTrainThatEndsBetweenTheGatesIsReported() {
        Railway railway = line();
        railway.service("short", 2, "A", "B");

        assertThat(layout(railway, gates("A", "C")).warnings())
                .singleElement()
                .asString()
                .startsWith("Service short meets only one gate");
    }

    @Test
    void aLayoutWithoutARouteGetsNoCount() {
        Railway railway = fork(true);
        railway.service("bc", 1, "B", "C");

        JunctionStudy study =
                JunctionStudy.of(List.of(layout(railway, gates("A", "B", "C"))), JunctionStudy.Options.DEFAULT);

        assertThat(study.layouts()).isEmpty();
        assertThat(study.impossible().get(0).obstacles())
                .containsExactly("Service bc has no route that its trains fit from B to C.");
    }
}
