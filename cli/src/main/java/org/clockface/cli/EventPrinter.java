package org.clockface.cli;

import java.io.PrintWriter;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.List;
import java.util.Locale;
import org.clockface.analysis.events.EventCheck;
import org.clockface.formats.PatternFiles;
import org.clockface.formats.events.CheckedEventTimetable;

/** Describes timetables of event networks on the terminal. */
final class EventPrinter {
    private EventPrinter() {}

    static void verdict(PrintWriter out, EventCheck check) {
        out.println("The timetable is valid. Its weighted slack is " + slack(check) + ".");
    }

    static String brokenCount(EventCheck check) {
        return check.broken().size() + (check.broken().size() == 1 ? " activity" : " activities");
    }

    static void broken(PrintWriter out, EventCheck check, int most) {
        check.broken().stream().limit(most).forEach(broken -> out.println("  " + broken.sentence()));
        if (check.broken().size() > most) {
            out.println("  " + PatternFiles.SUMMARY + " lists the other "
                    + (check.broken().size() - most) + ".");
        }
    }

    static void ranking(PrintWriter out, List<CheckedEventTimetable> candidates) {
        out.println("Candidates, best first");
        TextTable table = new TextTable("Folder", ">Weighted slack");
        for (int i = 0; i < candidates.size(); i++) {
            table.row(
                    PatternFiles.candidateFolder(i + 1), slack(candidates.get(i).check()));
        }
        table.print(out);
    }

    static String slack(EventCheck check) {
        return new DecimalFormat("#,##0.###", DecimalFormatSymbols.getInstance(Locale.ROOT))
                .format(check.weightedSlack());
    }
}
