package org.clockface.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Input that is small enough as a file, but beyond another limit. */
class BeyondLimitsTest {
    private Coast coast;

    @BeforeEach
    void copyScenario(@TempDir Path folder) throws IOException {
        coast = Coast.copyTo(folder);
    }

    private void assertRefused(String file, String text, String start, String limit) throws IOException {
        assertThat(coast.write(file, text).errors())
                .singleElement()
                .asString()
                .startsWith(start)
                .contains(limit);
    }

    @Test
    void aTableOfEndlessCellsOrLines() throws IOException {
        assertRefused("pins.csv", "train,location\n" + ",".repeat(200_000), "pins.csv:2:1: ", "1024 cells");
        assertRefused("pins.csv", "train,location" + "\n".repeat(2_000_000), "pins.csv", "200000 rows");
    }

    @Test
    void aSheetSavedWithAllItsEmptyColumnsIsWithinThem() throws IOException {
        coast.write("pins.csv", "train,location,track\nmain.1,A,A1".replaceAll("(?m)$", ",".repeat(16_381)));
        assertThat(coast.load().scenario().pins()).hasSize(1);
    }

    @Test
    void anEndlessSetting() throws IOException {
        String endless = "1".repeat(100_000);
        assertRefused("scenario.json", "{\"name\": \"" + endless + "\"}", "scenario.json:1:", "32767 characters");
        assertRefused("scenario.json", "{\"periodS\": " + endless + "}", "scenario.json:1:", "32767 characters");
    }

    @Test
    void aTimetableOfTooManyTrains() throws IOException {
        coast.write(
                "timetable.csv",
                IntStream.rangeClosed(1, 5001)
                        .mapToObj(n -> n + ",front,B,B1,,0:00:00,start\n" + n + ",front,C,C1,0:07:00,,end\n")
                        .collect(Collectors.joining(
                                "", "train,service,location,track,arrival,departure,activity\n", "")));
        assertThat(Coast.errorsOf(() -> TimetableCsv.read(coast.folder().resolve("timetable.csv"), Coast.scenario())))
                .singleElement()
                .asString()
                .contains("timetable.csv:10002:1: ", "5000 trains");
    }
}
