package org.clockface.formats.events;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.Locale;
import java.util.Optional;
import org.clockface.formats.internal.text.BadValueException;
import org.clockface.formats.internal.text.Notation;
import org.clockface.formats.internal.text.Place;
import org.clockface.formats.internal.text.Problems;
import org.clockface.formats.internal.text.Spelling;
import org.clockface.formats.internal.text.TextFile;
import org.clockface.formats.internal.text.Values;

/** Finds the period in a LinTim configuration. Includes are read where they stand, and the last value counts. */
final class LinTimConfig {
    private static final int MOST_FILES = 50;

    private final Problems problems;
    private final Deque<Path> open = new ArrayDeque<>();
    private int filesRead;
    private Optional<Periods.Stated> period = Optional.empty();

    /** The last include that is missing and could have set the period. */
    private Optional<Place> missing = Optional.empty();

    private LinTimConfig(Problems problems) {
        this.problems = problems;
    }

    static Optional<Periods.Stated> period(Path file, Problems problems) {
        LinTimConfig config = new LinTimConfig(problems);
        config.read(file);
        config.missing.ifPresent(place -> problems.warn(
                place, "the included file is missing, and may set the period. Restore it, or remove this row."));
        problems.throwIfAny();
        return config.period;
    }

    private void read(Path file) {
        filesRead++;
        open.push(file.toAbsolutePath().normalize());
        Iterator<String> lines = TextFile.read(file, file.toString(), problems)
                .orElseThrow(problems::failure)
                .lines()
                .iterator();
        for (int line = 1; lines.hasNext(); line++) {
            String text = lines.next();
            Row row = Row.split(line, text, Row.separatorOf(text));
            Place place = new Place(file.toString(), line, 2);
            switch (row.cell(1).toLowerCase(Locale.ROOT)) {
                case "period_length" -> setPeriod(row.cell(2), place);
                case "include" -> include(file, row.cell(2), place, true);
                case "include_if_exists" -> include(file, row.cell(2), place, false);
                default -> {}
            }
        }
        open.pop();
    }

    private void setPeriod(String text, Place place) {
        try {
            int value = new Values.Whole(1, EventLimits.PERIOD).parse(text, Notation.PLAIN);
            period = Optional.of(new Periods.Stated(value, place));
            missing = Optional.empty();
        } catch (BadValueException fault) {
            problems.error(place, fault.about("period_length", text));
        }
    }

    private void include(Path from, String name, Place place, boolean required) {
        Path file;
        try {
            file = from.resolveSibling(name.replace('\\', '/'));
        } catch (InvalidPathException e) {
            throw problems.fatal(place, Spelling.quote(name) + " is not a file name. Correct it.");
        }
        if (!Files.isRegularFile(file)) {
            missing = required ? Optional.of(place) : missing;
        } else if (open.contains(file.toAbsolutePath().normalize())) {
            throw problems.fatal(place, Spelling.quote(name) + " comes to include itself. Remove this row.");
        } else if (filesRead >= MOST_FILES) {
            throw problems.fatal(place, "more than " + MOST_FILES + " files are included. Merge some.");
        } else {
            read(file);
        }
    }
}
