package org.clockface.formats.events;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.clockface.domain.events.EventNetwork;
import org.clockface.domain.events.EventTimetable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EventTimetableFileTest {
    private static final EventNetwork NETWORK = new EventNetwork("line", 60, List.of(7L, 3L, 5L), List.of());

    @TempDir
    private Path temp = Path.of("");

    private EventTimetableFile.Loaded read(String text) throws IOException {
        return EventTimetableFile.read(Files.writeString(temp.resolve("t.tim"), text), NETWORK);
    }

    @Test
    void readsWhatItWrites() throws IOException {
        Path file = temp.resolve(EventTimetableFile.NAME);
        EventTimetable timetable = new EventTimetable(List.of(0, 59, 12));
        EventTimetableFile.write(file, NETWORK, timetable);

        assertThat(file).hasContent("# event-id; time\n7; 0\n3; 59\n5; 12\n");
        assertThat(EventTimetableFile.read(file, NETWORK))
                .isEqualTo(new EventTimetableFile.Loaded(timetable, List.of()));
    }

    @Test
    void takesRowsInAnyOrderAndWrapsTimesWithOneWarning() throws IOException {
        EventTimetableFile.Loaded loaded = read("3; 61\n5; -1\n7; 4\n");

        assertThat(loaded.timetable().times()).containsExactly(4, 1, 59);
        assertThat(loaded.warnings()).singleElement().asString().contains("t.tim:1:2: time 61 is outside");
    }

    @Test
    void needsEachEventOnce() {
        assertThatThrownBy(() -> read("3; 1\n")).hasMessageContaining("no time for events 7, 5");
        assertThatThrownBy(() -> read("3; 1\n3; 2\n9; 0\n5\n"))
                .hasMessageContainingAll(":2:1: event 3 is on line 1", ":3:1: there is no event 9", ":4:2: the row");
    }
}
