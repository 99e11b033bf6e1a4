package org.clockface.formats.netzgrafik;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import org.clockface.formats.CheckedPattern;
import org.clockface.formats.InputException;
import org.clockface.formats.Json;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NetzgrafikErrorsTest {
    @TempDir
    Path folder;

    private static EditorFile sound() {
        return new EditorFile()
                .run("IC 1", "60", "A 5, 15 B 17!, 25 (C), 40 D")
                .run("G 2", "120", "B 30, 40 D")
                .connect("B", 0, 2);
    }

    private String refusal(String text) throws IOException {
        Path file = Files.writeString(folder.resolve("drawing.json"), text);
        InputException refusal = catchThrowableOfType(
                InputException.class, () -> NetzgrafikImport.run(file, folder.resolve("out"), ImportOptions.DEFAULT));
        try (Stream<Path> left = Files.list(folder)) {
            assertThat(left).containsExactly(file);
        }
        return refusal.getMessage();
    }

    @Test
    void listsEveryErrorWithItsLine() throws IOException {
        EditorFile file = sound();
        file.at("/trainrunSections/1/travelTime").put("time", "ten");
        file.at("/trainrunSections/2").put("targetNodeId", 99);
        file.at("/trainruns/1").remove("frequencyId");
        String text = Json.text(file.root);
        long line = text.substring(0, text.indexOf("\"ten\"")).lines().count();

        assertThat(refusal(text))
                .contains(
                        "drawing.json:" + line + ":17: trainrunSections[1].travelTime.time is",
                        "trainrunSections[2].targetNodeId is 99, and no node has that id",
                        "trainruns[1].frequencyId is missing");
    }

    @Test
    void refusesWhatIsNoNetzgrafikOrIsBeyondALimit() throws IOException {
        assertThat(refusal("{\"nodes\": [\n1,]}")).contains("drawing.json:2:", "not valid JSON");
        assertThat(refusal("{\"nodes\": [], \"nodes\": []}")).contains("Duplicate");
        assertThat(refusal("[]")).contains("not a JSON object");
        assertThat(refusal("{\"formatVersion\": 1}")).contains("no Netzgrafik");
        assertThat(refusal("{\"a\":" + "[".repeat(100_000))).contains("limit of 32 levels");
        assertThat(refusal(new EditorFile().root.toString())).contains("no trains");
        EditorFile crowded = sound();
        IntStream.range(0, DrawingReader.MOST_NODES).forEach(i -> crowded.node("N" + i));
        assertThat(refusal(crowded.root.toString())).contains("limit of 2000");
        EditorFile odd = sound();
        odd.at("/metadata/trainrunFrequencies/2").put("frequency", 59);
        assertThat(refusal(odd.root.toString())).contains("'IC 1'", "24 hours");
    }

    @Test
    void overwritesNothing() throws IOException {
        Path kept = Files.writeString(
                Files.createDirectory(folder.resolve("scenario")).resolve("calls.csv"), "mine");
        assertThatThrownBy(() -> sound().importInto(folder)).hasMessageContaining("overwrites nothing");
        assertThat(kept).hasContent("mine");

        Files.delete(kept);
        CheckedPattern drawn = sound().importInto(folder).drawn();
        assertThatThrownBy(
                        () -> NetzgrafikExport.write(drawn, folder.resolve("scenario"), folder.resolve("drawing.json")))
                .hasMessageContaining("the file that was imported");
    }

    @Property(seed = "5", tries = 100, shrinking = ShrinkingMode.OFF)
    void aDamagedFileIsRefusedOrImportsAndExports(@ForAll long seed) throws IOException {
        SplittableRandom random = new SplittableRandom(seed);
        EditorFile file = sound();
        List<ObjectNode> objects = new ArrayList<>();
        collect(file.root, objects);
        ObjectNode victim = objects.get(random.nextInt(objects.size()));
        String key = victim.propertyStream().map(Map.Entry::getKey).toList().get(random.nextInt(victim.size()));
        List<String> values = List.of(
                "null", "0", "1", "3", "-1", "0.001", "59.999", "1439", "1e30", "true", "\"\"", "\"a b\"", "[]", "[1]",
                "{}");
        victim.set(key, new ObjectMapper().readTree(values.get(random.nextInt(values.size()))));
        Path scratch = Files.createTempDirectory("netzgrafik");
        try {
            CheckedPattern drawn = file.importInto(scratch).drawn();
            NetzgrafikExport.write(drawn, scratch.resolve("scenario"), scratch.resolve("again.json"));
            assertThatCode(() -> {
                        CheckedPattern again = NetzgrafikImport.run(
                                        scratch.resolve("again.json"), scratch.resolve("again"), ImportOptions.DEFAULT)
                                .drawn();
                        assertThat(Patterns.journeys(again)).isEqualTo(Patterns.journeys(drawn));
                        assertThat(again.isValid()).isEqualTo(drawn.isValid());
                    })
                    .doesNotThrowAnyException();
        } catch (InputException refusal) {
            assertThat(refusal.problems())
                    .isNotEmpty()
                    .allMatch(problem -> problem.file().endsWith("drawing.json"));
        } finally {
            try (Stream<Path> files = Files.walk(scratch)) {
                files.sorted(Comparator.reverseOrder())
                        .forEach(path -> path.toFile().delete());
            }
        }
    }

    private static void collect(JsonNode json, List<ObjectNode> objects) {
        if (json instanceof ObjectNode object) {
            objects.add(object);
        }
        json.forEach(child -> collect(child, objects));
    }
}
