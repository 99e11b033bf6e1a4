package org.clockface.solver.junction;

import java.util.List;

/**
 * What removing a conflict would save.
 *
 * @param movements the two that would become independent, or those that use the crossings
 * @param resources where they meet
 * @param count the slots needed without the conflict
 * @param saved by the best plans found; where {@code count} is not proven, more may be possible
 */
public record Relief(Kind kind, List<String> movements, List<String> resources, SlotCount count, int saved) {
    public Relief {
        movements = List.copyOf(movements);
        resources = List.copyOf(resources);
    }

    /** What it takes, the least work first. */
    public enum Kind {
        /** A flat crossing becomes a flyover, for every movement that uses it. */
        FLYOVER,
        /** Two movements are kept apart within the junction. */
        SEPARATE_ROUTES,
        /** Two movements share a gate, so the line beyond the junction needs another track too. */
        SECOND_LINE,
        /** Every flat crossing becomes a flyover. */
        ALL_FLYOVERS
    }
}
