package org.clockface.constraints.junction;

import java.util.Collections;
import java.util.Set;

/**
 * One way through the junction.
 *
 * @param rank 0 for the movement's first choice
 */
public record RouteChoice(int rank, Set<String> resources) {
    public RouteChoice {
        resources = Set.copyOf(resources);
    }

    boolean conflictsWith(RouteChoice other) {
        return !Collections.disjoint(resources, other.resources);
    }
}
