package org.clockface.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;

/** The manual's example: double track that forks, on the level in its base layout and by a flyover in another. */
final class Fork {
    static final Path FOLDER = Path.of("../docs/examples/fork");

    private Fork() {}

    static Path copyTo(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(FOLDER)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(FOLDER.relativize(file).toString()));
            }
        }
        return folder;
    }

    /** Adds a layout in which trains cannot reach the branch. */
    static String withBrokenLayout(Path folder) throws IOException {
        Files.writeString(copyTo(folder).resolve("layouts/broken.csv"), "action,track\nremove,branch-down\n");
        return folder.toString();
    }
}
