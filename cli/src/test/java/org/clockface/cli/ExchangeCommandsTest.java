package org.clockface.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ExchangeCommandsTest {
    private static final String EXAMPLE = "../docs/examples/netzgrafik.json";

    @TempDir
    Path folder;

    private String at(String name) {
        return folder.resolve(name).toString();
    }

    private Run export(String... options) {
        return Run.of(Stream.concat(Stream.of("export", at("valley"), at("valley/timetable.csv")), Stream.of(options))
                .toArray(String[]::new));
    }

    @Test
    void importsChecksMendsAndExportsAsTheManualShows() throws IOException {
        Run imported = Run.of("import", EXAMPLE, "--out", at("valley"));
        assertThat(imported.code()).isZero();
        assertThat(imported.out()).contains("no track counts", "one track each way", "The drawn times have");
        assertThat(Run.of("check", at("valley"), at("valley/timetable.csv")).code())
                .isEqualTo(ExitCode.NOT_VALID);

        assertThat(Run.of(
                                "solve",
                                at("valley"),
                                "--from",
                                at("valley/timetable.csv"),
                                "--effort",
                                "0.05",
                                "--out",
                                at("out"))
                        .code())
                .isZero();
        Run exported = Run.of(
                "export",
                at("valley"),
                at("out/timetable.csv"),
                "--format",
                "netzgrafik",
                "--out",
                at("new.json"),
                "--json");
        assertThat(exported.code()).isZero();
        assertThat(exported.json().get("notes")).isEmpty();
        assertThat(Run.of("import", at("new.json"), "--out", at("again"), "--json")
                        .json()
                        .get("faults")
                        .asInt(-1))
                .isZero();
    }

    @Test
    void writesAFeedOfAnInvalidTimetableAndSaysSo() throws IOException {
        Run.of("import", EXAMPLE, "--out", at("valley"));
        assertThat(export("--format", "gtfs", "--out", at("feed")).err()).contains("latitude and longitude");

        Run run = export(
                "--format",
                "GTFS",
                "--out",
                at("feed"),
                "--placeholder-coordinates",
                "--first",
                "22:00",
                "--last",
                "0:59",
                "--days",
                "sat-mon",
                "--start-date",
                "20270101");
        assertThat(run.code()).isEqualTo(ExitCode.NOT_VALID);
        assertThat(run.err()).contains("written as it is", "--timezone", "--agency-url");
        assertThat(folder.resolve("feed/calendar.txt")).content().contains("1,0,0,0,0,1,1,20270101,20271231");
        assertThat(folder.resolve("feed/stop_times.txt"))
                .content()
                .contains(",24:")
                .doesNotContain(",21:");
    }

    @Test
    void refusesBadOptionsAndKeepsItsInputs() throws IOException {
        assertThat(Run.of("import", EXAMPLE, "--out", at("valley"), "--tracks", "3")
                        .err())
                .contains("an even number");
        assertThat(Run.of("import", EXAMPLE, "--out", at("valley"), "--tracks", "ABE-BRX=1")
                        .err())
                .contains("Did you mean 'ABE-BRY'");
        Run.of("import", EXAMPLE, "--out", at("valley"));
        for (String input : List.of("timetable.csv", "netzgrafik.json", "scenario.json", "calls.csv")) {
            String before = Files.readString(folder.resolve("valley").resolve(input));
            assertThat(export("--format", "netzgrafik", "--out", at("valley/" + input))
                            .code())
                    .isEqualTo(ExitCode.BAD_INPUT);
            assertThat(export("--format", "gtfs", "--placeholder-coordinates", "--out", at("valley/" + input))
                            .code())
                    .isEqualTo(ExitCode.BAD_INPUT);
            assertThat(folder.resolve("valley").resolve(input)).hasContent(before);
        }
        assertThat(export("--format", "netzgrafik", "--out", at("a.json"), "--first", "6:00")
                        .err())
                .contains("--first is for --format gtfs");
        for (String bad : List.of(
                "--first=6",
                "--end-date=2000-01-01",
                "--start-date=1/2/2027",
                "--days=t",
                "--timezone=+01:00",
                "--agency-url=rail.org",
                "--omit=x")) {
            assertThat(export("--format", "gtfs", "--placeholder-coordinates", "--out", at("feed"), bad)
                            .code())
                    .as(bad)
                    .isEqualTo(ExitCode.BAD_INPUT);
        }
        SmallLine.edit(folder.resolve("valley/timetable.csv"), "0:14:00", "0:01:00");
        assertThat(export("--format", "netzgrafik", "--out", at("a.json")).err())
                .contains("run backwards");
    }

    @Test
    void anExportReplacesAnEarlierOneButNoOtherDrawing() throws IOException {
        Run.of("import", EXAMPLE, "--out", at("valley"));
        export("--format", "netzgrafik", "--out", at("mine.json"));
        assertThat(export("--format", "netzgrafik", "--out", at("mine.json")).code())
                .isEqualTo(ExitCode.NOT_VALID);

        String saved = Files.readString(folder.resolve("mine.json")).strip();
        Files.writeString(folder.resolve("mine.json"), saved);
        assertThat(export("--format", "netzgrafik", "--out", at("mine.json")).err())
                .contains("no earlier export");
        assertThat(Files.readString(folder.resolve("mine.json"))).isEqualTo(saved);
    }
}
