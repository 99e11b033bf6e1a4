package org.clockface.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.Optional;
import org.clockface.analysis.events.EventCheck;
import org.clockface.domain.events.EventNetwork;
import org.clockface.formats.Json;
import org.clockface.formats.events.CheckedEventTimetable;
import org.clockface.formats.events.EventSummaryJson;
import org.clockface.formats.events.EventTimetableFile;
import picocli.CommandLine;

/** What {@code check} does with an event network. */
final class EventTimetableCheck {
    private EventTimetableCheck() {}

    static int run(CommandLine command, ScenarioArguments input, EventNetwork network, Path file, boolean json) {
        EventTimetableFile.Loaded loaded = EventTimetableFile.read(file, network);
        Failures.warn(command.getErr(), loaded.warnings());
        CheckedEventTimetable checked = CheckedEventTimetable.of(network, loaded.timetable());
        EventCheck check = checked.check();
        PrintWriter out = command.getOut();
        if (json) {
            out.print(Json.text(EventSummaryJson.of(checked, input.provenance(Optional.empty(), false))));
        } else if (check.isValid()) {
            EventPrinter.verdict(out, check);
        } else {
            out.println("The timetable breaks " + EventPrinter.brokenCount(check) + ":");
            EventPrinter.broken(out, check, check.broken().size());
            out.println("Its weighted slack is " + EventPrinter.slack(check) + ".");
        }
        return check.isValid() ? ExitCode.VALID : ExitCode.NOT_VALID;
    }
}
