package org.clockface.solver.junction.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

class CoverSearchTest {
    /** The bounds settle most junctions before the search starts, so it is tried here on its own. */
    @Property(tries = 200, seed = "33")
    void theSearchFitsTheProvenMinimumAndNoFewer(@ForAll long seed) {
        Random random = new Random(seed);
        List<List<List<String>>> movements = Stream.generate(() -> Stream.generate(() ->
                                random.ints(3, 0, 14).mapToObj(String::valueOf).toList())
                        .limit(1 + random.nextInt(2))
                        .toList())
                .limit(9)
                .toList();
        ConflictGraph graph = new ConflictGraph(movements);
        int[] demand = random.ints(9, 1, 5).toArray();
        Budget budget = new Budget(Long.MAX_VALUE);
        int fewest = FewestSlots.of(graph, demand, budget).cover().slots();

        Cover found = new CoverSearch(graph, budget).fit(demand, fewest).orElseThrow();

        assertThat(found.slots()).isEqualTo(fewest);
        assertThat(found.trimmedTo(graph, demand).uses().stream()
                        .mapToInt(use -> use.times() * use.routes().cardinality())
                        .sum())
                .isEqualTo(Arrays.stream(demand).sum());
        assertThat(new CoverSearch(graph, budget).fit(demand, fewest - 1)).isEmpty();
    }
}
