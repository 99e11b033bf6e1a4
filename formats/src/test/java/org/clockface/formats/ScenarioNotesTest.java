package org.clockface.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScenarioNotesTest {
    @TempDir
    Path folder;

    @Test
    void takesTheDescriptionAndTheOpeningOfTheReadmeAsPlainText() throws IOException {
        Files.writeString(folder.resolve("scenario.json"), "{\"formatVersion\": 1, \"description\": \"A line\"}");
        Files.writeString(folder.resolve("README.md"), """
                # Coast

                The layouts are **reconstructions**, after
                [a study](study.pdf) of `min_dwell_s`.

                - Speeds are *assumed*.
                - Lengths are P*.

                ## Sources

                Not shown.
                """);

        assertThat(ScenarioNotes.read(folder, List.of("speedProfile=wet")))
                .isEqualTo(new ScenarioNotes(
                        Optional.of("A line"),
                        Optional.of("wet"),
                        List.of(
                                "The layouts are reconstructions, after a study of min_dwell_s.",
                                "Speeds are assumed.",
                                "Lengths are P*.")));
    }

    @Test
    void aScenarioNeedsNoNotes() throws IOException {
        Files.writeString(folder.resolve("scenario.json"), "{\"formatVersion\": 1}");

        assertThat(ScenarioNotes.read(folder, List.of())).isEqualTo(ScenarioNotes.NONE);
    }
}
