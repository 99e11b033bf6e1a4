package org.clockface.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A name that is not known gets the one that was meant, or the reason why it changed. */
class NameAdviceTest {
    private Coast coast;

    @BeforeEach
    void copyScenario(@TempDir Path folder) throws IOException {
        coast = Coast.copyTo(folder);
    }

    @ParameterizedTest
    @CsvSource({"Béziers Road", "Beziers road", "béziers"})
    void aStationsNameLeadsToItsId(String written) throws IOException {
        assertThat(coast.edit("connections.csv", "B,", written + ",").errors())
                .singleElement()
                .asString()
                .endsWith("Did you mean 'B', the id of 'Béziers Road'?");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            services.csv | rear,,,down | rear,,,Down | services.csv:4:4: direction 'Down' counts as different from 'down'.
            tracks.csv   | up,A.east   | up,A.East   | tracks.csv:4:2: from 'A.East' counts as different from 'A.east'.
            """)
    void aNameInAnotherCaseIsQueried(String file, String old, String slip, String warning) throws IOException {
        assertThat(coast.edit(file, old, slip).warnings())
                .singleElement()
                .asString()
                .startsWith(warning);
    }

    @Test
    void aPlatformCutOffByAMisspeltNodeIsNoticed() throws IOException {
        coast.edit("tracks.csv", "down,A.east", "A2,A.buffers,A.est,,450,50,,,A,,420,,,,,\ndown,A.east");
        assertThat(coast.warnings())
                .singleElement()
                .asString()
                .startsWith("tracks.csv:3:1: track 'A2' leads to no other track at 'A.buffers' or 'A.est'.");
        assertThat(coast.edit("tracks.csv", "A.est", "A.east").warnings()).isEmpty();
    }

    @Test
    void swappedLettersAreOneSlipEvenInAShortCode() {
        assertThat(NearestName.among(List.of("EUS", "MAN"), "ESU")).contains("EUS");
        assertThat(NearestName.among(List.of("EUS", "MAN"), "LDS")).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({
        "1E23, 1.00E+23, number",
        "1.00E+23, 1E23, number",
        "007, 7, number",
        "1-2, 01-Feb, date",
        "01/02/2026, 1-2, date"
    })
    void anIdThatASpreadsheetRewroteIsExplained(String defined, String used, String kind) throws IOException {
        coast.edit("rolling-stock.csv", "railbus", defined).edit("services.csv", "railbus", used);
        assertThat(coast.errors())
                .filteredOn(error -> error.startsWith("services.csv"))
                .singleElement()
                .asString()
                .contains("spreadsheet", kind, "format Text");
    }
}
