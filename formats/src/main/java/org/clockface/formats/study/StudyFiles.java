package org.clockface.formats.study;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.clockface.formats.AtomicFile;
import org.clockface.formats.Json;

/** Saves a study in a folder: {@code study.json}, and a CSV file for each table and chart, named after its key. */
public final class StudyFiles {
    public static final String JSON = "study.json";

    private StudyFiles() {}

    public static void write(Path folder, Study study) throws IOException {
        for (StudyTable table : Stream.concat(
                        study.tables().stream(), study.charts().stream().map(StudyChart::toTable))
                .toList()) {
            String name = table.key().replaceAll("(?<=.)(\\p{Upper})", "-$1").toLowerCase(Locale.ROOT);
            AtomicFile.write(folder.resolve(name + ".csv"), table.toCsv());
        }
        AtomicFile.write(folder.resolve(JSON), Json.text(StudyJson.of(study)));
    }
}
