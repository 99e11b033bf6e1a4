package org.clockface.cli;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.clockface.domain.scenario.Scenario;
import org.clockface.formats.Json;
import org.clockface.formats.netzgrafik.ImportOptions;
import org.clockface.formats.netzgrafik.NetzgrafikImport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

/** Makes a scenario folder of a Netzgrafik-Editor file. */
@Command(
        name = "import",
        description = "Makes a scenario of a Netzgrafik-Editor file, and checks the drawn times.",
        footerHeading = "%nExamples:%n",
        footer = {
            "  clockface import netzgrafik.json --out my-network",
            "  clockface import netzgrafik.json --out my-network --tracks ZF-SS=1 --fit none"
        })
final class ImportCommand implements Callable<Integer> {
    private static final Pattern TRACKS = Pattern.compile("(?:(.+)=)?\\s*(\\d{1,4})");
    private static final int LONGEST_WAIT_MINUTES = 30;

    @Spec
    private @Nullable CommandSpec spec;

    @Parameters(index = "0", paramLabel = "FILE", description = "The JSON file that the editor exports.")
    private Path file = Path.of("");

    @Option(
            names = "--out",
            required = true,
            paramLabel = "DIR",
            description = "A new or empty folder for the scenario.")
    private Path out = Path.of("");

    @Option(
            names = "--tracks",
            paramLabel = "[A-B=]N",
            description =
                    "Tracks on every link, or between nodes A and B: 1, or an even number; default 2. May be repeated.")
    private List<String> tracks = new ArrayList<>();

    @Option(
            names = "--fit",
            paramLabel = "none|needed|drawn",
            description =
                    "Add tracks and platforms: none, needed (default) by trains that cannot be parted, or for the drawn times.")
    private ImportOptions.Fit fit = ImportOptions.DEFAULT.fit();

    @Option(
            names = "--extra-dwell",
            paramLabel = "MINUTES",
            description = "How much longer a stop may become; default 5.")
    private int extraDwellMinutes = ImportOptions.DEFAULT.extraDwellS() / 60;

    @Option(
            names = "--connection-wait",
            paramLabel = "MINUTES",
            description = "How long a connection may wait beyond the time to change; default 10.")
    private int connectionWaitMinutes = ImportOptions.DEFAULT.connectionWaitS() / 60;

    @Option(names = "--no-locks", description = "Let locked times move too.")
    private boolean noLocks;

    @Option(names = "--no-symmetry", description = "Let the two directions of a train run move apart.")
    private boolean noSymmetry;

    @Option(
            names = "--no-turnrounds",
            description = "Trains go to sidings at their ends, instead of waiting in the platform.")
    private boolean noTurnrounds;

    @Option(names = "--json", description = "Print the result as JSON.")
    private boolean json;

    @Override
    public Integer call() throws IOException {
        CommandLine command = Objects.requireNonNull(spec).commandLine();
        NetzgrafikImport result = NetzgrafikImport.run(file, out, options(command));
        Failures.warn(command.getErr(), result.warnings());
        if (json) {
            command.getOut().print(Json.text(json(result)));
        } else {
            print(command.getOut(), result);
        }
        return ExitCode.VALID;
    }

    private ImportOptions options(CommandLine command) {
        int everywhere = ImportOptions.DEFAULT.tracks();
        Map<String, Integer> byLink = new HashMap<>();
        for (String given : tracks) {
            Matcher parts = TRACKS.matcher(given.strip());
            int count = parts.matches() ? Integer.parseInt(parts.group(2)) : 0;
            if (!ImportOptions.isTrackCount(count)) {
                throw new ParameterException(
                        command,
                        "--tracks " + given + " is not understood. Give 1, or an even number up to "
                                + ImportOptions.MOST_TRACKS + ", alone or after a link such as OL-ZF=.");
            } else if (parts.group(1) == null) {
                everywhere = count;
            } else {
                byLink.put(parts.group(1).strip().replace(' ', '_'), count);
            }
        }
        if (IntStream.of(extraDwellMinutes, connectionWaitMinutes)
                .anyMatch(minutes -> minutes < 0 || minutes > LONGEST_WAIT_MINUTES)) {
            throw new ParameterException(
                    command,
                    "--extra-dwell and --connection-wait take from 0 to " + LONGEST_WAIT_MINUTES + " minutes.");
        }
        return new ImportOptions(
                everywhere,
                byLink,
                fit,
                60 * extraDwellMinutes,
                60 * connectionWaitMinutes,
                !noLocks,
                !noSymmetry,
                !noTurnrounds);
    }

    private ObjectNode json(NetzgrafikImport result) {
        Scenario scenario = result.drawn().scenario();
        ObjectNode summary = Json.object()
                .put("status", "imported")
                .put("scenario", out.toString())
                .put("timetable", out.resolve(NetzgrafikImport.DRAWN).toString())
                .put("periodS", scenario.period().seconds())
                .put("locations", scenario.network().locations().size())
                .put("services", scenario.services().size())
                .put("trains", result.drawn().timetable().paths().size())
                .put("faults", result.drawn().check().violations().size());
        Json.putTexts(summary, "assumptions", result.assumptions());
        Json.putTexts(summary, "dropped", result.dropped());
        return summary;
    }

    private void print(PrintWriter text, NetzgrafikImport result) {
        Scenario scenario = result.drawn().scenario();
        text.printf(
                "Imported %s and %s into %s: %s every %s minutes.%n",
                PatternPrinter.count(scenario.network().locations().size(), "node"),
                PatternPrinter.count(scenario.services().size(), "service"),
                out,
                PatternPrinter.count(result.drawn().timetable().paths().size(), "train"),
                scenario.period().seconds() / 60);
        text.printf("%nAssumed:%n");
        result.assumptions().forEach(note -> text.println("  - " + note));
        text.printf(result.dropped().isEmpty() ? "%nNothing was left out.%n" : "%nLeft out:%n");
        result.dropped().forEach(note -> text.println("  - " + note));
        int faults = result.drawn().check().violations().size();
        String folder = quoted(out);
        String drawn = quoted(out.resolve(NetzgrafikImport.DRAWN));
        if (faults == 0) {
            text.printf("%nThe drawn times are valid. To look for better ones:%n  clockface solve %s%n", folder);
        } else {
            text.printf(
                    "%nThe drawn times have %s. To list them, and to mend them:%n",
                    PatternPrinter.count(faults, "fault"));
            text.printf("  clockface check %s %s%n  clockface solve %s --from %s%n", folder, drawn, folder, drawn);
        }
    }

    private static String quoted(Path path) {
        return path.toString().contains(" ") ? "\"" + path + "\"" : path.toString();
    }
}
