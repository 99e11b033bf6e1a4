package org.clockface.formats.capacity;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.clockface.domain.scenario.Scenario;
import org.clockface.formats.AtomicFile;
import org.clockface.formats.Json;
import org.clockface.formats.internal.scenario.MarginSettings;
import org.clockface.formats.internal.scenario.StockTable;

/** Completes a written scenario with every figure of its stock and its margin. */
final class RunningFiles {
    private RunningFiles() {}

    static void write(Path folder, Scenario scenario) throws IOException {
        StockTable.of(scenario.services().stream()
                        .map(service -> service.formation().stock())
                        .distinct()
                        .toList())
                .write(folder.resolve("rolling-stock.csv"));
        Path file = folder.resolve("scenario.json");
        ObjectNode settings = (ObjectNode) new ObjectMapper().readTree(Files.readAllBytes(file));
        MarginSettings.write(scenario.settings().margin(), scenario.directions(), settings);
        AtomicFile.write(file, Json.text(settings));
    }
}
