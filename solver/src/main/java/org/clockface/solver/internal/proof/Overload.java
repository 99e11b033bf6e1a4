package org.clockface.solver.internal.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.clockface.solver.diagnosis.Requirement;

/** A place that is wanted for more than the period, and by how much. */
record Overload(long excessS, Finding finding) {
    private static final int MOST_TOLD = 3;

    /** The worst few. A place along the same line with the same trains, or only some of them, tells nothing new. */
    static List<Finding> worst(Stream<Overload> overloads) {
        List<Finding> told = new ArrayList<>();
        for (Overload overload : overloads
                .sorted(Comparator.comparingLong(Overload::excessS).reversed())
                .toList()) {
            Set<String> services = overload.finding().ids(Requirement.Kind.TRAINS);
            if (told.size() < MOST_TOLD
                    && told.stream()
                            .noneMatch(
                                    other -> other.ids(Requirement.Kind.TRAINS).containsAll(services))) {
                told.add(overload.finding());
            }
        }
        return told;
    }
}
