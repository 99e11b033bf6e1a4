package org.clockface.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.lifecycle.AfterProperty;
import net.jqwik.api.lifecycle.BeforeProperty;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Call;
import org.clockface.domain.service.Service;
import org.clockface.domain.timetable.TimingRow;
import org.clockface.domain.timetable.TrainPath;

/** Whatever happens to a file, reading it gives a result or an {@link InputException}. */
class DamagedFilesTest {
    private static final List<String> SCRAPS = List.of(
            "",
            "",
            ",",
            ";",
            "\"",
            "\n",
            "\0",
            "{",
            "}",
            "[",
            "]",
            ":",
            "@",
            ".",
            "-",
            " ",
            "'",
            "\u00FF",
            "null",
            "0",
            "-1",
            "1",
            "1e999",
            "NaN",
            "99999999999",
            "86400",
            "0.5",
            "1:00:00",
            "A",
            "B",
            "B2",
            "down",
            "main",
            "spare",
            "pass",
            "reverse",
            "start",
            "end",
            "join",
            "remove",
            "none");
    private static final Pattern TOKEN = Pattern.compile("(?<=[,\n\"])[^,\n\"]*");
    private static final Scenario SCENARIO = Coast.scenario();

    private Path folder;

    @BeforeProperty
    void copyScenario() throws IOException {
        folder = Files.createTempDirectory("damaged");
        Coast.copyTo(folder);
    }

    @AfterProperty
    void removeScenario() throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }

    @Provide
    Arbitrary<String> files() throws IOException {
        return Arbitraries.of(Coast.files());
    }

    @Property(seed = "2", tries = 400)
    void aDamagedScenario(@ForAll("files") String file, @ForAll Random random) throws IOException {
        byte[] clean = Files.readAllBytes(Coast.ORIGINAL.resolve(file));
        Files.write(folder.resolve(file), damage(clean, random));
        try {
            String layout = random.nextBoolean() ? "layout=base" : "layout=loop";
            assertUsable(new Coast(folder).load(layout).scenario());
        } catch (InputException e) {
            assertExplained(e);
        } finally {
            Files.write(folder.resolve(file), clean);
        }
    }

    @Property(seed = "3", tries = 300)
    void aDamagedTimetable(@ForAll Random random) throws IOException {
        Path file = Files.write(
                folder.resolve("timetable.csv"), damage(Files.readAllBytes(TimetableCsvTest.SAMPLE), random));
        try {
            for (TrainPath path : TimetableCsv.read(file, SCENARIO).timetable().paths()) {
                assertThat(path.first().activity()).isEqualTo(TimingRow.Activity.START);
                assertThat(path.last().activity()).isEqualTo(TimingRow.Activity.END);
                assertThat(path.rows())
                        .allMatch(row -> SCENARIO.network().track(row.track()).isAt(row.location()));
            }
        } catch (InputException e) {
            assertExplained(e);
        }
    }

    private static void assertUsable(Scenario scenario) {
        for (Service service : scenario.services()) {
            for (Call call : service.calls()) {
                assertThat(scenario.network().findLocation(call.location())).isPresent();
                assertThat(call.maxDwellS() - call.minDwellS())
                        .isBetween(0, scenario.period().seconds() - 1);
                assertThat(service.trains() == 0
                                || scenario.network().tracks().stream().anyMatch(call::allows))
                        .isTrue();
            }
        }
        assertThat(scenario.couplings())
                .allMatch(coupling -> scenario.service(coupling.whole()).trains()
                        == scenario.service(coupling.rear()).trains());
    }

    private static void assertExplained(InputException e) {
        assertThat(e.problems())
                .isNotEmpty()
                .allSatisfy(problem -> assertThat(problem.message()).matches("(?s)[^\n]+[.?] [^\n]+[.?]"));
    }

    /** Latin-1 has a letter for every byte, so the damage can also break the encoding. */
    private static byte[] damage(byte[] clean, Random random) {
        String text = new String(clean, StandardCharsets.ISO_8859_1);
        for (int blows = 1 + random.nextInt(3); blows > 0; blows--) {
            text = strike(text, random);
        }
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    private static String strike(String text, Random random) {
        int at = random.nextInt(text.length() + 1);
        String scrap = SCRAPS.get(random.nextInt(SCRAPS.size()));
        List<String> lines = new ArrayList<>(List.of(text.split("\n", -1)));
        Matcher token = TOKEN.matcher(text);
        return switch (random.nextInt(10)) {
            case 0 -> text.substring(0, at);
            case 1 -> text.substring(0, at) + scrap + text.substring(Math.min(text.length(), at + random.nextInt(4)));
            case 2 -> {
                lines.remove(random.nextInt(lines.size()));
                yield String.join("\n", lines);
            }
            case 3 -> {
                lines.add(random.nextInt(lines.size()), lines.get(random.nextInt(lines.size())));
                yield String.join("\n", lines);
            }
            default -> token.find(at) ? text.substring(0, token.start()) + scrap + text.substring(token.end()) : text;
        };
    }
}
