package org.clockface.cli;

import org.clockface.formats.CheckedPattern;
import picocli.CommandLine.Model.CommandSpec;
import java.nio.file.Files;
import java.io.IOException;
import org.jspecify.annotations.Nullable;
import java.util.Objects;
import picocli.CommandLine.Option;
import java.util.Optional;
import picocli.CommandLine.ParameterException;
import java.nio.file.Path;
import org.clockface.formats.PatternFiles;
import org.clockface.domain.scenario.Scenario;
import picocli.CommandLine.Spec;
import org.clockface.formats.TimetableCsv;
/** The option that makes a search start from an existing timetable. */
final class FromOption {
    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    @Option(names = "--from", paramLabel = "TIMETABLE", description = "Change this timetable as little as possible, and list what moved.")
    private @Nullable Path file;

    Optional<Path> file() {
        return Optional.ofNullable(file);
    }

    Optional<CheckedPattern> load(Scenario scenario) {
        return file().map(path -> {
            TimetableCsv.Loaded loaded = TimetableCsv.read(path, scenario);
            Failures.warn(Objects.requireNonNull(spec).commandLine().getErr(), loaded.warnings());
            return CheckedPattern.of(scenario, loaded.timetable());
        });
    }

    /** The folder for the results, which is never one where they could replace the timetable. */
    Path resultsFolder(Optional<Path> asked, Path usual) throws IOException {
        if (asked.isPresent()) {
            if (couldReplaceIt(asked.get())) {
                throw new ParameterException(Objects.requireNonNull(spec).commandLine(),
                        "The results in " + asked.get() + " would replace " + file + ". Choose another folder with --out.");
            }
            return asked.get();
        }
        Path folder = usual;
        while (couldReplaceIt(folder)) {
            folder = folder.resolveSibling(folder.getFileName() + "-revised");
        }
        return folder;
    }

    private boolean couldReplaceIt(Path folder) throws IOException {
        if (file == null || !Files.exists(file) || !Files.isDirectory(folder)) {
            return false;
        }
        Path timetable = file.toRealPath();
        Path results = folder.toRealPath();
        return timetable.startsWith(results) && PatternFiles.mayWrite(results.relativize(timetable));
    }
}
