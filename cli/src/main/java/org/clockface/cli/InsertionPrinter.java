package org.clockface.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.clockface.analysis.Violation;
import org.clockface.domain.timetable.TimingRow;
import org.clockface.domain.timetable.TrainPath;
import org.clockface.domain.units.Clock;
import org.clockface.formats.revision.Insertion;
import org.clockface.formats.revision.Offer;

/** Shows on the terminal the paths for one more train, or what blocks it. */
final class InsertionPrinter {
    private final PrintWriter out;

    InsertionPrinter(PrintWriter out) {
        this.out = out;
    }

    void print(Insertion insertion, Optional<Path> folder) {
        Offer best = insertion.offers().get(0);
        String train = best.found().train();
        if (!insertion.isClear()) {
            line("No path is clear for " + train + " while the other trains stay as they are.");
            insertion.proof().ifPresent(this::line);
            line("The closest leaves " + best.path().first().location() + " at "
                    + Clock.time(best.path().first().departure()) + ", and is blocked by:");
            faults(best.blockers());
            line("To let other trains make room, ask for the train in services.csv and use solve --from.");
            return;
        }
        line(PatternPrinter.count(insertion.offers().size(), "clear path") + " for " + train
                + ", best first by the soft rules, such as journey time and even intervals");
        ranking(insertion.offers());
        line("The best");
        calls(best.path());
        if (best.pattern().isValid()) {
            line("With it, the timetable is valid for a scenario that has one more train of " + insertion.service()
                    + " than this timetable.");
        } else if (!best.unsettled().isEmpty()) {
            line(
                    "The path clashes with no train, but the timetable is not valid until these are settled, which solve --from can do:");
            faults(best.unsettled());
        }
        line(folder.map(place -> "The timetables are in " + place + ".")
                .orElse("Add --out DIR to write the timetable with each path in it."));
    }

    private void ranking(List<Offer> offers) {
        TextTable table = new TextTable(
                ">Path", ">Leaves", ">Arrives", ">Journey", ">Above minimum", ">Could run earlier", ">or later");
        for (int i = 0; i < offers.size(); i++) {
            Offer offer = offers.get(i);
            TrainPath path = offer.path();
            table.row(
                    String.valueOf(i + 1),
                    Clock.time(path.first().departure()),
                    Clock.time(path.last().arrival()),
                    Clock.minutes(path.journeyS()),
                    Clock.minutes(offer.addedS()),
                    Clock.minutes(offer.found().earlierS()),
                    Clock.minutes(offer.found().laterS()));
        }
        table.print(out);
        out.println();
    }

    private void calls(TrainPath path) {
        TextTable table = new TextTable("Location", "Track", ">Arrives", ">Leaves");
        for (TimingRow row : path.rows()) {
            table.row(
                    row.location(),
                    row.track(),
                    switch (row.activity()) {
                        case START -> "";
                        case PASS -> "passes";
                        case STOP, END -> Clock.time(row.arrival());
                    },
                    row.activity() == TimingRow.Activity.END ? "" : Clock.time(row.departure()));
        }
        table.print(out);
        out.println();
    }

    private void faults(List<Violation> faults) {
        faults.forEach(fault -> line("  " + fault.rule().id() + ": " + fault.sentence()));
    }

    private void line(String text) {
        out.println(TextTable.printable(text));
    }
}
