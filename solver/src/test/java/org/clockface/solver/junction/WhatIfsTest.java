package org.clockface.solver.junction;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.clockface.solver.junction.internal.Budget;
import org.junit.jupiter.api.Test;

class WhatIfsTest {
    private static WhatIfs whatIfs(List<Movement> movements) {
        return new WhatIfs(movements, Slots.exactly(movements, Set.of(), new Budget(Slots.STEPS)), 1);
    }

    @Property(tries = 60, seed = "34")
    void everySavingAgreesWithExhaustiveSearch(@ForAll long seed) {
        List<Movement> movements = Tables.random(new Random(seed), 6, 2);
        int fewest = Exhaustive.fewestSlots(movements, Set.of());

        List<Relief> reliefs = whatIfs(movements).reliefs();

        assertThat(reliefs)
                .isSortedAccordingTo(Comparator.comparingInt(Relief::saved).reversed());
        for (Relief relief : reliefs) {
            int without = Exhaustive.fewestSlots(movements, Set.copyOf(relief.movements()));
            assertThat(relief.count()).isEqualTo(new SlotCount(without, without));
            assertThat(relief.saved()).isEqualTo(fewest - without);
        }
    }

    @Test
    void onlyATrainOnTheBusiestStretchCostsASlot() {
        assertThat(whatIfs(Tables.of("A 3: x", "B 2: x", "C 1: y")).withOneMoreTrain())
                .containsExactly(
                        entry("A", new SlotCount(6, 6)),
                        entry("B", new SlotCount(6, 6)),
                        entry("C", new SlotCount(5, 5)));
    }

    @Test
    void layoutsMeetTheSamePatternsWithTheSameNumberOfTrains() {
        PatternSpread shared = whatIfs(Tables.of("A 6: x", "B 6: x")).otherPatterns(30, 1);
        PatternSpread apart = whatIfs(Tables.of("A 6: x", "B 6: y")).otherPatterns(30, 1);

        assertThat(shared.histogram()).containsExactly(entry(12, 30));
        assertThat(apart.histogram()).hasSizeGreaterThan(2);
        assertThat(apart.samples())
                .allMatch(sample -> sample.count().slots()
                        == Collections.max(sample.trains().values()));
        assertThat(apart.against(shared)).contains(new PatternSpread.Tally(30, 0, 0));
        assertThat(apart.against(whatIfs(Tables.of("A 6: x", "B 6: x")).otherPatterns(30, 2)))
                .isEmpty();
    }
}
