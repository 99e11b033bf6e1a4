package org.clockface.solver.junction;

import java.util.List;
import java.util.Optional;

/**
 * The layouts of a junction, side by side.
 *
 * @param impossible the layouts in which some trains have no route, so that a count would flatter them
 */
public record JunctionStudy(Options options, List<LayoutStudy> layouts, List<JunctionLayout> impossible) {
    public JunctionStudy {
        layouts = List.copyOf(layouts);
        impossible = List.copyOf(impossible);
    }

    /**
     * What to study.
     *
     * @param direction empty for all together
     * @param patterns how many other service patterns to draw, from {@code seed}
     * @param effort multiplies the work allowed
     */
    public record Options(Optional<String> direction, int patterns, long seed, double effort) {
        public static final Options DEFAULT = new Options(Optional.empty(), 100, 1, 1);

        public Options withDirection(String name) {
            return new Options(Optional.of(name), patterns, seed, effort);
        }
    }

    public static JunctionStudy of(List<JunctionLayout> layouts, Options options) {
        return new JunctionStudy(
                options,
                layouts.stream()
                        .filter(JunctionLayout::isPossible)
                        .map(layout -> LayoutStudy.of(layout, options))
                        .toList(),
                layouts.stream().filter(layout -> !layout.isPossible()).toList());
    }

    /** The slots that a layout saves against the first. */
    public int savedAgainstFirst(LayoutStudy layout) {
        return layouts.get(0).solution().plan().size()
                - layout.solution().plan().size();
    }
}
