package org.clockface.report.internal.junction;

import java.util.List;
import java.util.stream.Stream;
import org.clockface.solver.junction.JunctionStudy;
import org.jspecify.annotations.Nullable;

/**
 * The layouts of a junction, side by side.
 *
 * @param name absent where the movements come from a table
 * @param direction absent for every direction together
 * @param warnings why a layout is left out, and doubts about the gates
 */
public record JunctionView(
        @Nullable String name, @Nullable String direction, List<LayoutView> layouts, List<String> warnings) {

    public static JunctionView of(JunctionStudy study) {
        Stream<String> leftOut = study.impossible().stream()
                .map(layout -> "Layout " + layout.name() + " cannot carry the services. "
                        + String.join(" ", layout.obstacles()));
        Stream<String> doubts = study.layouts().stream().flatMap(layout -> layout.layout().warnings().stream());
        return new JunctionView(
                study.layouts().stream()
                        .flatMap(layout -> layout.layout().site().stream())
                        .map(site -> site.junction().name())
                        .findFirst()
                        .orElse(null),
                study.options().direction().orElse(null),
                study.layouts().stream().map(LayoutView::of).toList(),
                Stream.concat(leftOut, doubts).distinct().toList());
    }
}
