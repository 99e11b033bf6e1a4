package org.clockface.formats.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalInt;
import org.clockface.domain.events.Activity;
import org.clockface.domain.events.EventNetwork;
import org.clockface.formats.AtomicFile;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LinTimFolderTest {
    private static final String EVENTS = "town/timetabling/Events-periodic.giv";
    private static final String ACTIVITIES = "town/timetabling/Activities-periodic.giv";
    private static final String CONFIG = "town/basis/Config.cnf";

    @TempDir
    private Path temp = Path.of("");

    @BeforeEach
    void writeNetwork() throws IOException {
        write(EVENTS, "# event_id; type; stop-id\n7; \"departure\"; 1\n3; \"arrival\"; 2\n");
        write(ACTIVITIES, "# activity_index; type\n1; \"change\"; 7; 3; 2; 121; 1.125\n");
    }

    private void write(String name, String text) throws IOException {
        AtomicFile.write(temp.resolve(name), text);
    }

    private EventNetworkReader.Loaded read(String name) {
        return EventNetworkReader.read(temp.resolve(name), OptionalInt.empty());
    }

    @Test
    void readsADatasetByItsFolderOrEitherFile() throws IOException {
        write(CONFIG, "setting-name; setting-value\nperiod_length; 120\n");
        for (String name : List.of("town", "town/timetabling", ACTIVITIES, EVENTS)) {
            assertThat(EventNetworkReader.recognises(temp.resolve(name))).isTrue();
            assertThat(read(name).network())
                    .isEqualTo(new EventNetwork(
                            "town", 120, List.of(7L, 3L), List.of(new Activity(1, 0, 1, 2, 121, 1.125))));
        }
    }

    @Test
    void theLastPeriodAmongTheIncludesCounts() throws IOException {
        write("Global-Config.cnf", "period_length; 30\n");
        write(CONFIG, "include; \"../../Global-Config.cnf\"\ninclude_if_exists; \"After-Config.cnf\"\n");
        assertThat(read("town").network().period()).isEqualTo(30);
        assertThat(read("town").warnings()).isEmpty();

        write("town/basis/After-Config.cnf", "period_length; 120 # two hours\n");
        assertThat(read("town").network().period()).isEqualTo(120);
        assertThatThrownBy(() -> EventNetworkReader.read(temp.resolve("town"), OptionalInt.of(60)))
                .hasMessageContaining("After-Config.cnf:1:2: the period here is 120");
    }

    @Test
    void warnsOfAMissingIncludeOnlyIfItCouldSetThePeriod() throws IOException {
        write(CONFIG, "include; gone.cnf\nperiod_length; 120\n");
        assertThat(read("town").warnings()).isEmpty();
        write(CONFIG, "period_length; 120\ninclude; gone.cnf\n");
        assertThat(read("town").warnings()).singleElement().asString().contains("Config.cnf:2:2", "missing");
    }

    @Test
    void refusesABadOrAbsentPeriod() throws IOException {
        assertThatThrownBy(() -> read("town")).hasMessageContainingAll("suggest 120", "--period");
        write(CONFIG, "period_length; hourly\n");
        assertThatThrownBy(() -> read("town")).hasMessageContaining("Config.cnf:1:2: period_length");
        write(CONFIG, "include; ../basis/Config.cnf\n");
        assertThatThrownBy(() -> read("town")).hasMessageContaining("include itself");
    }

    @Test
    void refusesEventsThatAreUnknownRepeatedOrMissing() throws IOException {
        write(EVENTS, "7; departure\n");
        assertThatThrownBy(() -> read("town")).hasMessageContaining("periodic.giv:2:4: there is no event 3");
        write(EVENTS, "7; departure\n7; arrival\n");
        assertThatThrownBy(() -> read("town")).hasMessageContaining(":2:1: event 7 is on line 1 too");
        Files.delete(temp.resolve(EVENTS));
        assertThatThrownBy(() -> read("town")).hasMessageContaining("Events-periodic.giv: there is no such file");
    }

    @Test
    void aScenarioFolderIsNeverANetwork() throws IOException {
        write("town/scenario.json", "{}");
        assertThat(EventNetworkReader.recognises(temp.resolve("town"))).isFalse();
    }
}
