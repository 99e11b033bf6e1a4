package org.clockface.analysis.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.clockface.analysis.Asset;
import org.clockface.analysis.CheckResult;
import org.clockface.analysis.Checker;
import org.clockface.analysis.Occupation;
import org.clockface.analysis.RandomTimetables;
import org.clockface.analysis.TrackUse;
import org.clockface.domain.running.Resource;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.timetable.Timetable;
import org.junit.jupiter.api.Test;

class CompressionPropertiesTest {
    private static final Scenario SCENARIO = RandomTimetables.SCENARIO;
    private static final Asset ANY = Asset.of(new Resource(Resource.Kind.CROSSING, "x", 0));

    @Property(seed = "1", tries = 300)
    void theTightestCircuitIsThatOfExhaustiveSearch(@ForAll long seed) {
        Random random = new Random(seed);
        int nodes = 2 + random.nextInt(5);
        SlackGraph.Edge start = new SlackGraph.Edge(0, 0, 1000, 1, ANY);
        List<SlackGraph.Edge> edges = new ArrayList<>(List.of(start));
        for (int i = 0; i < 3 * nodes; i++) {
            edges.add(new SlackGraph.Edge(
                    random.nextInt(nodes), random.nextInt(nodes), random.nextInt(500), random.nextInt(4) - 1, ANY));
        }
        double least = Double.POSITIVE_INFINITY;
        for (int node = 0; node < nodes; node++) {
            least = Math.min(least, leastSlackPerLap(edges, node, node, 0, 0, 0));
        }
        SlackGraph.Tightest found = new SlackGraph(edges).tightest(new SlackGraph.Circuit(List.of(start)));
        assertThat(found.consistent()).isTrue();
        assertThat(found.circuit().slackPerLapS()).isCloseTo(least, within(1e-9));
    }

    private static double leastSlackPerLap(
            List<SlackGraph.Edge> edges, int start, int at, int visited, int slackS, int laps) {
        double least = Double.POSITIVE_INFINITY;
        for (SlackGraph.Edge edge : edges) {
            if (edge.from() != at || (visited & 1 << edge.to()) != 0) {
                continue;
            }
            int totalS = slackS + edge.slackS();
            int total = laps + edge.laps();
            if (edge.to() != start) {
                least = Math.min(
                        least, leastSlackPerLap(edges, start, edge.to(), visited | 1 << edge.to(), totalS, total));
            } else if (total > 0) {
                least = Math.min(least, (double) totalS / total);
            }
        }
        return least;
    }

    @Test
    void validTimetablesFitTheirPeriodAndAgreeWithTheirOccupations() {
        Random random = new Random(2);
        int valid = 0;
        for (int i = 0; i < 150; i++) {
            Timetable timetable = RandomTimetables.next(random);
            CheckResult check = Checker.check(SCENARIO, timetable);
            if (check.isValid()) {
                valid++;
                Compressor compressor = new Compressor(SCENARIO, check);
                Compression whole = compressor.of(asset -> true);
                assertThat(whole.orderly()).isTrue();
                assertThat(whole.occupancy()).isLessThanOrEqualTo(1);
                assertThat(whole.leastBuffer().orElseThrow().bufferS()).isNotNegative();
                heldS(timetable)
                        .forEach((resource, heldS) -> assertThat(
                                        compressor.ofResources(Set.of(resource)).occupiedS())
                                .as(resource)
                                .isEqualTo(heldS.doubleValue())
                                .isLessThanOrEqualTo(whole.occupiedS()));
                assertThat(occupiedS(timetable, random.nextInt(10_000))).isEqualTo(whole.occupiedS());
            }
        }
        assertThat(valid).isGreaterThan(5);
    }

    private static Map<String, Integer> heldS(Timetable timetable) {
        Timetable trains = new Timetable(
                timetable.paths().stream().filter(path -> !path.isSpare()).toList());
        return Checker.check(SCENARIO, trains).occupations().stream()
                .collect(Collectors.toMap(Occupation::resource, row -> row.toS() - row.fromS(), Integer::sum));
    }

    private static double occupiedS(Timetable timetable, int shiftS) {
        Timetable shifted = new Timetable(
                timetable.paths().stream().map(path -> path.shifted(shiftS)).toList());
        return new Compressor(SCENARIO, Checker.check(SCENARIO, shifted))
                .of(asset -> true)
                .occupiedS();
    }

    @Property(seed = "3", tries = 60)
    void everyAssetOfEvenADamagedTimetableLiesInAnAreaThatIsReported(@ForAll long seed) {
        Random random = new Random(seed);
        CheckResult check = Checker.check(SCENARIO, RandomTimetables.damaged(RandomTimetables.next(random), random));
        List<AreaOccupancy> rows = AreaOccupancy.allOf(SCENARIO, check, 18);
        assertThat(TrackUse.of(SCENARIO, check).successions().keySet())
                .allMatch(asset ->
                        rows.stream().anyMatch(row -> row.area().extent().contains(asset)));
    }
}
