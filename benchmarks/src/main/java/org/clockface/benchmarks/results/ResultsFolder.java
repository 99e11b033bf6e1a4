package org.clockface.benchmarks.results;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clockface.formats.AtomicFile;
import org.clockface.formats.Json;
import org.clockface.formats.events.EventTimetableFile;

/** The folder of results. Every file is rewritten after each run, so an interrupted suite keeps what it has. */
public record ResultsFolder(Path root) {
    public static final String PAGE = "index.html";
    private static final String JSON = "results.json";
    private static final ObjectMapper MAPPER = new ObjectMapper();

    public Results read() throws IOException {
        Path file = root.resolve(JSON);
        return Files.exists(file) ? MAPPER.readValue(file.toFile(), Results.class) : Results.NONE;
    }

    /** The folder for a run's timetable, without the files of any earlier run. */
    public Path emptyFolderFor(RunKey run) throws IOException {
        Path folder = Files.createDirectories(root.resolve(run.folder()));
        try (DirectoryStream<Path> files = Files.newDirectoryStream(folder, Files::isRegularFile)) {
            for (Path file : files) {
                Files.delete(file);
            }
        }
        return folder;
    }

    public void add(Sitting sitting, Result result) throws IOException {
        if (result.beatsRecord()) {
            keepRecord(result);
        }
        Results all = read().with(sitting, result);
        AtomicFile.write(root.resolve(JSON), Json.text(MAPPER.valueToTree(all)));
        Tables.runs(all.results()).write(root.resolve("results.csv"));
        Tables.medians(all.results()).write(root.resolve("medians.csv"));
        AtomicFile.write(root.resolve(PAGE), ResultsPage.of(all));
    }

    /** Named by its score, so that no later run overwrites it. */
    private void keepRecord(Result result) throws IOException {
        String score =
                Figure.SCORE.format(result.outcome().validScore().orElseThrow()).replace(",", "");
        AtomicFile.write(
                root.resolve("records").resolve(result.run().caseName() + "-" + score + ".tim"),
                Files.readString(root.resolve(result.run().folder()).resolve(EventTimetableFile.NAME)));
    }
}
