package org.clockface.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.clockface.solver.junction.JunctionRoute;
import org.clockface.solver.junction.LayoutStudy;
import org.clockface.solver.junction.Movement;
import org.clockface.solver.junction.Relief;
import org.clockface.solver.junction.SlotBound;
import org.clockface.solver.junction.SlotCount;
import org.clockface.solver.junction.SlotPlan;
import org.clockface.solver.junction.Stretch;

/** Shows one layout of a junction on the terminal. */
final class LayoutPrinter {
    private static final int WIDEST_MATRIX = 30;
    private static final int MOST_RELIEFS = 10;
    private static final int MOST_NAMES = 4;

    private final PrintWriter out;
    private final LayoutStudy study;

    LayoutPrinter(PrintWriter out, LayoutStudy study) {
        this.out = out;
        this.study = study;
    }

    void print(String scope) {
        verdict(scope);
        matrix();
        plan();
        reliefs();
    }

    private void line(String text) {
        out.println(TextTable.printable(text));
    }

    private void verdict(String scope) {
        SlotCount count = study.solution().count();
        SlotBound bound = study.solution().bound();
        line("Layout " + study.layout().name() + scope + ": " + PatternPrinter.count(count.slots(), "slot") + " for "
                + PatternPrinter.count(study.trains(), "train")
                + (count.isProven()
                        ? ", proven to be the fewest"
                        : ", NOT proven to be the fewest. At least " + count.lowerBound()
                                + " are needed; more --effort may close the gap."));
        line("  " + bound.reason());
        for (Stretch stretch : bound.busiest().stream()
                .skip(bound.kind() == SlotBound.Kind.STRETCH ? 1 : 0)
                .limit(2)
                .toList()) {
            line("  " + (bound.kind() == SlotBound.Kind.STRETCH ? "As busy: " : "Busy stretch: ")
                    + some(stretch.resources()) + ", with " + PatternPrinter.count(stretch.trains(), "train") + " of "
                    + String.join(", ", stretch.movements()) + ".");
        }
        out.println();
    }

    private void matrix() {
        List<Movement> movements = study.movements();
        if (movements.size() > WIDEST_MATRIX) {
            line("The independence matrix is too wide to show. It is in --json.");
            out.println();
            return;
        }
        line("Independence: + can share a slot, ~ only on some routes, . never");
        List<String> headings = new ArrayList<>(List.of("", ">Trains", ">Routes"));
        movements.forEach(movement -> headings.add(">" + movement.name()));
        TextTable table = new TextTable(headings);
        for (Movement movement : movements) {
            List<String> cells = new ArrayList<>(List.of(
                    movement.name(),
                    String.valueOf(movement.trains()),
                    String.valueOf(movement.routes().size())));
            movements.forEach(other -> cells.add(
                    switch (movement.independenceFrom(other)) {
                        case ALWAYS -> "+";
                        case ON_SOME_ROUTES -> "~";
                        case NEVER -> ".";
                    }));
            table.row(cells);
        }
        table.print(out);
        out.println();
    }

    private void plan() {
        line("Slot plan");
        TextTable table = new TextTable(">Slots", "Trains in each");
        int first = 1;
        for (SlotPlan.Group group : study.solution().plan().groups()) {
            int last = first + group.slots() - 1;
            table.row(
                    first == last ? String.valueOf(first) : first + "-" + last,
                    group.trains().stream().map(this::describe).collect(Collectors.joining(" + ")));
            first = last + 1;
        }
        table.print(out);
        out.println();
    }

    /** Where there is a choice, the route is told by what the movement's other routes do not all use. */
    private String describe(SlotPlan.Train train) {
        List<JunctionRoute> routes = study.movements().stream()
                .filter(movement -> movement.name().equals(train.movement()))
                .flatMap(movement -> movement.routes().stream())
                .toList();
        List<String> own = train.route().resources().stream()
                .filter(resource ->
                        !routes.stream().allMatch(route -> route.resources().contains(resource)))
                .filter(resource -> train.route().tracks().isEmpty() || resource.startsWith(JunctionRoute.TRACK))
                .map(resource ->
                        train.route().tracks().isEmpty() ? resource : resource.substring(JunctionRoute.TRACK.length()))
                .toList();
        return train.movement() + (own.isEmpty() ? "" : " (" + some(own) + ")");
    }

    private void reliefs() {
        List<Relief> saving =
                study.reliefs().stream().filter(relief -> relief.saved() > 0).toList();
        long open = study.reliefs().stream()
                .filter(relief -> !relief.count().isProven())
                .count();
        if (saving.isEmpty()) {
            line(
                    open > 0
                            ? "No single conflict was found whose removal saves a slot."
                            : "Removing any single conflict saves no slot.");
        } else {
            line("Conflicts, by the slots that removing each would save");
            TextTable table = new TextTable(">Saves", "Movements", "Needs", "They meet at");
            saving.stream()
                    .limit(MOST_RELIEFS)
                    .forEach(relief -> table.row(
                            relief.saved() + (relief.count().isProven() ? "" : "?"),
                            some(relief.movements()),
                            remedy(relief),
                            some(relief.resources())));
            table.print(out);
            if (saving.size() > MOST_RELIEFS) {
                line("  and " + (saving.size() - MOST_RELIEFS) + " more, which are in --json.");
            }
        }
        if (open > 0) {
            line("  The saving is not proven (?) for " + PatternPrinter.count(open, "conflict") + ".");
        }
        out.println();
    }

    private static String remedy(Relief relief) {
        return switch (relief.kind()) {
            case FLYOVER -> "a flyover";
            case SEPARATE_ROUTES -> "separate routes";
            case SECOND_LINE -> "a second line";
            case ALL_FLYOVERS -> "flyovers throughout";
        };
    }

    private static String some(List<String> names) {
        return names.size() <= MOST_NAMES
                ? String.join(", ", names)
                : String.join(", ", names.subList(0, MOST_NAMES - 1)) + " and " + (names.size() - MOST_NAMES + 1)
                        + " more";
    }
}
