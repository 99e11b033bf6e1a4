package org.clockface.cli;

import java.nio.file.Path;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.timetable.Timetable;
import org.clockface.formats.TimetableCsv;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** A command whose result is its exit code. */
abstract class Subcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    final CommandLine command() {
        return Objects.requireNonNull(spec).commandLine();
    }

    /** Prints the file's warnings. */
    final Timetable readTimetable(Path file, Scenario scenario) {
        TimetableCsv.Loaded loaded = TimetableCsv.read(file, scenario);
        Failures.warn(command().getErr(), loaded.warnings());
        return loaded.timetable();
    }
}
