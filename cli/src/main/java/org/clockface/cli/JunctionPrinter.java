package org.clockface.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.clockface.solver.junction.JunctionLayout;
import org.clockface.solver.junction.JunctionSite;
import org.clockface.solver.junction.JunctionStudy;
import org.clockface.solver.junction.LayoutStudy;
import org.clockface.solver.junction.PatternSpread;
import org.clockface.solver.junction.SlotCount;
import org.jspecify.annotations.Nullable;

/** Shows the layouts of a junction on the terminal: each in full, and then side by side. */
final class JunctionPrinter {
    private final PrintWriter out;
    private final JunctionStudy study;

    JunctionPrinter(PrintWriter out, JunctionStudy study) {
        this.out = out;
        this.study = study;
    }

    void print() {
        study.layouts().forEach(layout -> new LayoutPrinter(out, layout).print(scope(layout)));
        growth();
        if (study.options().patterns() > 0) {
            otherPatterns();
        }
        sideBySide();
        for (JunctionLayout layout : study.impossible()) {
            out.println(TextTable.printable("Layout " + layout.name() + " cannot carry the services:"));
            layout.obstacles().forEach(obstacle -> out.println("  " + TextTable.printable(obstacle)));
        }
    }

    private String scope(LayoutStudy layout) {
        return study.options()
                .direction()
                .map(name -> ", " + name)
                .orElse(layout.byDirection().size() > 1 ? ", all directions together" : "");
    }

    private void growth() {
        out.println("Slots when one movement gains a train");
        List<String> headings = new ArrayList<>(List.of("Movement"));
        study.layouts().forEach(layout -> headings.add(">" + layout.layout().name()));
        TextTable table = new TextTable(headings);
        for (String movement : keys(LayoutStudy::withOneMoreTrain)) {
            List<String> cells = new ArrayList<>(List.of(movement));
            study.layouts()
                    .forEach(layout -> cells.add(text(layout.withOneMoreTrain().get(movement))));
            table.row(cells);
        }
        table.print(out);
        out.println();
    }

    private void otherPatterns() {
        out.println("Slots for " + PatternPrinter.count(study.options().patterns(), "other service pattern")
                + ", in which about one train in four makes another movement");
        LayoutStudy first = study.layouts().get(0);
        TextTable table = new TextTable("Layout", ">Fewest", ">Mean", ">Most", "");
        for (LayoutStudy layout : study.layouts()) {
            PatternSpread spread = layout.otherPatterns();
            List<String> remarks = new ArrayList<>();
            spread.against(first.otherPatterns())
                    .filter(tally -> !layout.equals(first))
                    .ifPresent(tally -> remarks.add("fewer than "
                            + first.layout().name() + " in " + tally.fewer() + ", more in " + tally.more()));
            if (spread.unproven() > 0) {
                remarks.add(spread.unproven() + " not proven");
            }
            table.row(
                    layout.layout().name(),
                    String.valueOf(spread.histogram().firstKey()),
                    String.format(Locale.ROOT, "%.1f", spread.mean()),
                    String.valueOf(spread.histogram().lastKey()),
                    String.join("; ", remarks));
        }
        table.print(out);
        out.println();
    }

    private void sideBySide() {
        LayoutStudy first = study.layouts().get(0);
        out.println(TextTable.printable(first.layout()
                        .site()
                        .map(site -> "Junction " + site.junction().name())
                        .orElse("Junction")
                + scope(first)));
        List<String> headings = new ArrayList<>(List.of(""));
        study.layouts().forEach(layout -> headings.add(">" + layout.layout().name()));
        TextTable table = new TextTable(headings);
        row(table, "Trains", layout -> String.valueOf(layout.trains()));
        row(table, "Slots", layout -> text(layout.solution().count()));
        row(table, "Proven", layout -> layout.solution().count().isProven() ? "yes" : "no");
        row(table, "Saved by sharing", layout -> String.valueOf(layout.slotsSaved()));
        if (study.layouts().size() > 1) {
            row(
                    table,
                    "Saved against " + first.layout().name(),
                    layout -> String.valueOf(study.savedAgainstFirst(layout)));
        }
        if (study.layouts().stream().anyMatch(layout -> layout.onAnyRoute().isPresent())) {
            row(
                    table,
                    "Slots on any route",
                    layout -> text(layout.onAnyRoute().orElse(layout.solution().count())));
        }
        List<String> directions = keys(LayoutStudy::byDirection);
        if (directions.size() > 1) {
            directions.forEach(direction -> row(
                    table,
                    "Slots " + direction,
                    layout -> text(layout.byDirection().get(direction))));
            row(table, "Slots, all directions together", layout -> text(layout.together()));
        }
        if (first.layout().site().isPresent()) {
            siteRow(table, "Turnouts", JunctionSite::turnoutCount);
            siteRow(table, "Flyovers", site -> site.flyovers().size());
            siteRow(table, "Flat crossings", site -> site.flatCrossings().size());
        }
        table.print(out);
    }

    private void siteRow(TextTable table, String label, ToIntFunction<JunctionSite> count) {
        row(
                table,
                label,
                layout -> String.valueOf(count.applyAsInt(layout.layout().site().orElseThrow())));
    }

    private void row(TextTable table, String label, Function<LayoutStudy, String> cell) {
        table.row(Stream.concat(Stream.of(label), study.layouts().stream().map(cell))
                .toList());
    }

    private List<String> keys(Function<LayoutStudy, Map<String, SlotCount>> counts) {
        return study.layouts().stream()
                .flatMap(layout -> counts.apply(layout).keySet().stream())
                .distinct()
                .toList();
    }

    private static String text(@Nullable SlotCount count) {
        return count == null ? "-" : count.toString();
    }
}
