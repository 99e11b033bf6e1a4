package org.clockface.cli;

import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

/** A result that this run did not write is never deleted, but must not pass for one of its own. */
final class EarlierFiles {
    private EarlierFiles() {}

    static void warnOf(PrintWriter err, Path file) {
        if (Files.exists(file)) {
            err.println("warning: " + file + " is from an earlier run, and was left as it is.");
        }
    }
}
