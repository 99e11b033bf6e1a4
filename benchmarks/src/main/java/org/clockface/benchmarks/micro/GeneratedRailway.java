package org.clockface.benchmarks.micro;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.clockface.benchmarks.generate.RailwayGenerator;
import org.clockface.benchmarks.suite.Instance;
import org.clockface.domain.scenario.Scenario;

/** The railway that the inner loops are timed on. */
final class GeneratedRailway {
    private GeneratedRailway() {}

    static Scenario scenario() {
        try {
            Path folder = Files.createTempDirectory("clockface-ring");
            RailwayGenerator.write(folder, 1, 1);
            Scenario scenario =
                    Instance.OfRailway.read(folder, Optional.empty(), List.of()).scenario();
            try (DirectoryStream<Path> files = Files.newDirectoryStream(folder)) {
                for (Path file : files) {
                    Files.delete(file);
                }
            }
            Files.delete(folder);
            return scenario;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
