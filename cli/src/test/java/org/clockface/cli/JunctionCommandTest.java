package org.clockface.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class JunctionCommandTest {
    @TempDir
    private Path folder;

    private static String run(int expectedCode, String... arguments) {
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] line =
                Stream.concat(Stream.of("junction"), Arrays.stream(arguments)).toArray(String[]::new);
        assertThat(Main.run(new PrintWriter(out), new PrintWriter(err), line))
                .as(err.toString())
                .isEqualTo(expectedCode);
        return (expectedCode == 0 ? out : err).toString();
    }

    private static Map<String, JsonNode> layouts(String... arguments) throws IOException {
        Map<String, JsonNode> layouts = new LinkedHashMap<>();
        new ObjectMapper()
                .readTree(run(0, arguments))
                .get("layouts")
                .forEach(layout -> layouts.put(layout.get("name").asText(), layout));
        layouts.values().forEach(JunctionCommandTest::assertSoundPlan);
        return layouts;
    }

    private static void assertSoundPlan(JsonNode layout) {
        Map<String, Integer> placed = new HashMap<>();
        for (JsonNode slot : layout.get("plan")) {
            List<String> held = new ArrayList<>();
            slot.forEach(train -> train.get("resources").forEach(resource -> held.add(resource.asText())));
            slot.forEach(train -> placed.merge(train.get("movement").asText(), 1, Integer::sum));
            assertThat(held).isNotEmpty().doesNotHaveDuplicates();
        }
        assertThat(layout.get("plan")).hasSize(layout.get("slots").asInt());
        assertThat(new ObjectMapper().<JsonNode>valueToTree(placed)).isEqualTo(layout.get("movements"));
    }

    private static List<Integer> bounds(JsonNode count) {
        return List.of(count.get("lowerBound").asInt(), count.get("slots").asInt());
    }

    @Test
    void theDeltaNeedsThePublishedSlots() throws IOException {
        Map<String, JsonNode> layouts = layouts("hs2-y", "--json");
        JsonNode hs2 = layouts.get("hs2");

        assertThat(hs2.get("movements"))
                .hasToString("{\"LW\":6,\"LE\":5,\"LC\":1,\"BW\":4,\"BE\":2,\"BC\":2,\"CW\":4,\"CE\":4}");
        assertThat(bounds(hs2)).containsExactly(19, 19);
        assertThat(bounds(hs2.at("/directions/southbound"))).containsExactly(19, 19);
        assertThat(bounds(layouts.get("systra"))).containsExactly(14, 14);
        assertThat(bounds(layouts.get("systra").at("/directions/southbound"))).containsExactly(14, 14);
        assertThat(hs2.at("/movementDetails/LW/independentOf"))
                .extracting(JsonNode::asText)
                .containsExactly("BE", "BC", "CE");
        assertThat(hs2.at("/movementDetails/BC/independentOf"))
                .extracting(JsonNode::asText)
                .contains("CW", "CE");
        assertThat(bounds(hs2.get("onAnyRoute"))).containsExactly(14, 14);
        assertThat(bounds(layouts.get("flat").get("together"))).containsExactly(28, 28);
    }

    @Test
    void theManualsFlyoverSavesSlotsWhenBothDirectionsRun() throws IOException {
        Map<String, JsonNode> layouts = layouts(Fork.FOLDER.toString(), "--direction", "both", "--json");

        assertThat(bounds(layouts.get("flat"))).containsExactly(12, 12);
        assertThat(bounds(layouts.get("flyover"))).containsExactly(10, 10);
        assertThat(run(0, Fork.FOLDER.toString(), "--direction", "both"))
                .containsPattern("2 +TB, MT +a flyover +crossing:diamond");
    }

    @Test
    void aTableNeedsNoScenario() throws IOException {
        String ring = "../docs/examples/ring.csv";

        assertThat(bounds(layouts(ring, "--json").get("ring"))).containsExactly(5, 5);
        assertThat(bounds(layouts(ring, "--json", "--trains", "A=5").get("ring")))
                .containsExactly(7, 7);
        assertThat(run(0, ring, "--effort", "1e-9")).contains("NOT proven", "At least 4 are needed");
    }

    @Test
    void aLayoutThatLacksARouteIsNamedAndTheOthersAreCounted() throws IOException {
        String scenario = Fork.withBrokenLayout(folder.resolve("fork"));

        assertThat(run(0, scenario))
                .contains("Layout broken cannot carry the services", "Layout flyover, down: 10 slots");
        assertThat(run(3, scenario, "--layout", "broken")).contains("Service branch-down has no route");
    }

    @Test
    void badUsageSaysWhatIsAllowed() {
        String fork = Fork.FOLDER.toString();

        assertThat(run(2, fork, "--direction", "north")).contains("Choose from down, up or both.");
        assertThat(run(2, fork, "--junction", "X")).contains("Choose from Fork.");
        assertThat(run(2, fork, "--trains", "XY=1")).contains("Choose from TM, TB, MT, BT.");
        assertThat(run(2, "../docs/examples/ring.csv", "--layout", "flat")).contains("--layout needs a scenario");
        assertThat(run(2, "missing.csv")).contains("missing.csv: ");
    }
}
