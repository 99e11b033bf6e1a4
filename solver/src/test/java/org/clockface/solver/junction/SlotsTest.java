package org.clockface.solver.junction;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class SlotsTest {
    private static SlotCount proven(int slots) {
        return new SlotCount(slots, slots);
    }

    @Test
    void aSharedStretchSetsTheCount() {
        SlotSolution solution = Slots.solve(Tables.of("A 3: a trunk", "B 2: b trunk", "C 4: c"), 1);

        assertThat(solution.count()).isEqualTo(proven(5));
        assertThat(solution.bound().reason()).isEqualTo("Every train of A, B uses trunk: 5 in all.");
    }

    @Test
    void fiveMovementsInARingNeedMoreThanAnyTwoThatConflict() {
        SlotSolution solution = Slots.solve(Tables.ring(5, 2), 1);

        assertThat(solution.count()).isEqualTo(proven(5));
        assertThat(solution.bound().busiest().get(0).trains()).isEqualTo(4);
        assertThat(solution.bound().reason()).startsWith("A slot holds at most 2 of the trains of M0, M1, M2, M3, M4");
    }

    @Test
    void largeCountsAreProvenWithLittleWork() {
        assertThat(Slots.count(Tables.ring(5, 10_001), 0.001)).isEqualTo(proven(25_003));
        assertThat(Slots.solve(Tables.ring(7, 1000), 1).count()).isEqualTo(proven(2334));
    }

    @Test
    void aSearchProvesWhatNoWeightsCan() {
        SlotSolution solution = Slots.solve(Tables.mycielski(4), 1);

        assertThat(solution.count()).isEqualTo(proven(4));
        assertThat(solution.bound().kind()).isEqualTo(SlotBound.Kind.SEARCH);
        assertThat(Slots.count(Tables.mycielski(5), 1)).isEqualTo(proven(5));
    }

    @Test
    void aCaseTooLargeToProveGivesAPlanAndABound() {
        SlotCount count = Slots.count(Tables.mycielski(7), 0.01);

        assertThat(count.isProven()).isFalse();
        assertThat(count.lowerBound()).isBetween(2, 6);
        assertThat(count.slots()).isGreaterThanOrEqualTo(7);
    }

    @Test
    void theTrainsOfAMovementSplitBetweenRoutes() {
        // On either route alone, A would need 7 slots.
        SlotSolution solution = Slots.solve(Tables.of("A 4: in left | in right", "L 3: left", "R 3: right"), 1);

        assertThat(solution.count()).isEqualTo(proven(5));
    }

    @Test
    void twoTrainsOfAMovementShareASlotOnParallelRoutes() {
        assertThat(Slots.solve(Tables.of("A 5: fast | slow"), 1).count()).isEqualTo(proven(3));
    }

    @Test
    void trainsKeepToTheirFirstRouteUnlessAnotherSavesASlot() {
        SlotPlan plan = Slots.solve(Tables.of("A 3: in a | in b", "B 2: a", "C 4: c"), 1)
                .plan();

        assertThat(plan.size()).isEqualTo(4);
        assertThat(plan.slots().stream()
                        .flatMap(List::stream)
                        .filter(train -> train.route().resources().contains("b")))
                .hasSize(1);
    }

    @Test
    void noTrainsNeedNoSlots() {
        assertThat(Slots.solve(Tables.of("A 0: a"), 1).count()).isEqualTo(proven(0));
    }

    @Property(tries = 300, seed = "31")
    void theExactMethodAgreesWithExhaustiveSearch(@ForAll long seed) {
        Random random = new Random(seed);
        int size = 3 + random.nextInt(8);
        List<Movement> movements = Tables.random(random, size, size > 7 ? 1 : 3);
        int fewest = Exhaustive.fewestSlots(movements, Set.of());

        assertThat(Slots.count(movements, 1)).isEqualTo(proven(fewest));
        SlotCount hurried = Slots.count(movements, random.nextDouble() * 1e-5);
        assertThat(fewest).isBetween(hurried.lowerBound(), hurried.slots());
    }

    @Property(tries = 25, seed = "32")
    void timefoldAloneFindsTheMinimumOfSmallJunctions(@ForAll long seed) {
        List<Movement> movements = Tables.random(new Random(seed), 6, 2);
        int fewest = Exhaustive.fewestSlots(movements, Set.of());

        SlotPlan plan = new SlotPlanner(movements, fewest, 1).fromScratch().orElseThrow();

        assertThat(PlanCheck.faults(plan, movements, Set.of())).isEmpty();
        assertThat(plan.size()).isEqualTo(fewest);
    }

    @Test
    void theCheckFindsEachKindOfFault() {
        List<Movement> movements = Tables.of("A 1: a x", "B 2: b x");
        SlotPlan.Train a = new SlotPlan.Train("A", movements.get(0).routes().get(0));
        SlotPlan.Train b = new SlotPlan.Train("B", movements.get(1).routes().get(0));
        SlotPlan.Train astray = new SlotPlan.Train("B", JunctionRoute.using(List.of("z")));
        SlotPlan plan =
                new SlotPlan(List.of(new SlotPlan.Group(List.of(a, b), 1), new SlotPlan.Group(List.of(astray), 2)));

        assertThat(PlanCheck.faults(plan, movements, Set.of()))
                .containsExactly(
                        "A and B both need x", "B takes a route that it does not have", "B has 3 trains in place of 2");
    }
}
