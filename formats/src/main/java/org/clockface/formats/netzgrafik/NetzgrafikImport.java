package org.clockface.formats.netzgrafik;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.timetable.Timetable;
import org.clockface.formats.AtomicFile;
import org.clockface.formats.CheckedPattern;
import org.clockface.formats.InputException;
import org.clockface.formats.InputProblem;
import org.clockface.formats.Json;
import org.clockface.formats.ScenarioReader;
import org.clockface.formats.TimetableCsv;
import org.clockface.formats.internal.settings.Keys;
import org.clockface.formats.internal.text.Place;
import org.clockface.formats.internal.text.Problems;
import org.clockface.formats.internal.text.Typing;

/**
 * A Netzgrafik-Editor file, made into a scenario folder.
 *
 * @param drawn the drawn times, with the scenario as it reads back and the checker's verdict
 * @param assumptions sentences on what was assumed where the file is silent
 * @param dropped sentences on what the scenario leaves out
 */
public record NetzgrafikImport(
        CheckedPattern drawn, List<String> assumptions, List<String> dropped, List<InputProblem> warnings) {
    /** The drawn times, in the folder. */
    public static final String DRAWN = "timetable.csv";

    /** The copy of the editor's file, in the folder. */
    public static final String ORIGINAL = "netzgrafik.json";

    public NetzgrafikImport {
        assumptions = List.copyOf(assumptions);
        dropped = List.copyOf(dropped);
        warnings = List.copyOf(warnings);
    }

    /**
     * Writes the whole folder, or nothing.
     *
     * @throws InputException if the file is not sound, or the folder exists and is not empty
     */
    public static NetzgrafikImport run(Path file, Path folder, ImportOptions options) throws IOException {
        Problems problems = new Problems();
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && !isEmptyFolder(folder)) {
            throw problems.fatal(
                    Place.of(folder.toString()),
                    "this exists, and an import overwrites nothing. Name a new folder with --out.");
        }
        JsonFile json = JsonFile.read(file, file.toString(), problems);
        Railway railway = Railway.of(DrawingReader.read(json), options, json);
        ImportNotes notes = new ImportNotes(railway);
        Path target = Files.exists(folder)
                ? folder.toRealPath()
                : folder.toAbsolutePath().normalize();
        Path draft = Files.createDirectories(target.resolveSibling("." + UUID.randomUUID() + ".tmp"));
        try {
            String name = Typing.clean(String.valueOf(file.getFileName())
                    .replaceAll("\\p{Cc}", " ")
                    .replaceFirst("(?i)(?<=.)\\.json$", ""));
            new TrackTables(railway).write(draft);
            new TrainTables(railway).write(draft);
            AtomicFile.write(draft.resolve("scenario.json"), Json.text(settings(name, railway)));
            AtomicFile.write(draft.resolve("README.md"), notes.readme(name));
            AtomicFile.write(draft.resolve(ORIGINAL), json.text());
            Timetable drawn = new DrawnTimetable(railway).timetable();
            TimetableCsv.write(draft.resolve(DRAWN), drawn);
            Scenario scenario = ScenarioReader.open(draft, file + " as a scenario")
                    .load(Optional.empty(), List.of())
                    .scenario();
            publish(draft, target);
            return new NetzgrafikImport(
                    CheckedPattern.of(scenario, drawn), notes.assumptions(), notes.dropped(), problems.warnings());
        } finally {
            for (Path left : filesIn(draft)) {
                Files.delete(left);
            }
            Files.deleteIfExists(draft);
        }
    }

    /** An empty folder is filled and not replaced, since it may be someone's working directory. */
    private static void publish(Path draft, Path target) throws IOException {
        if (!Files.exists(target)) {
            Files.move(draft, target);
        }
        for (Path file : filesIn(draft)) {
            Files.move(file, target.resolve(file.getFileName()));
        }
    }

    private static boolean isEmptyFolder(Path folder) throws IOException {
        return Files.isDirectory(folder) && filesIn(folder).isEmpty();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        if (!Files.exists(folder)) {
            return List.of();
        }
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }

    private static ObjectNode settings(String name, Railway railway) {
        ObjectNode json = Json.object()
                .put("formatVersion", Keys.CURRENT_VERSION)
                .put("name", name)
                .put("description", "Imported from the Netzgrafik-Editor")
                .put("periodS", railway.period().seconds());
        json.putObject("pathing").put("stepS", 60).put("maxS", 0);
        json.putObject("routes").put("max", 1);
        return json;
    }
}
