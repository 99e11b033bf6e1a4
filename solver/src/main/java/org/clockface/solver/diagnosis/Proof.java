package org.clockface.solver.diagnosis;

import java.util.List;
import java.util.Locale;

/**
 * Requirements that no timetable can meet together.
 *
 * @param reason a sentence or two, which name any limit of the search that the proof rests on
 */
public record Proof(Kind kind, String reason, List<Requirement> requirements) {

    public Proof {
        requirements = List.copyOf(requirements);
    }

    /** What has been shown. */
    public enum Kind {
        NO_ROUTE,
        STOCK_BALANCE,
        CORRIDOR,
        TRACK,
        PLATFORMS,
        /** Times that contradict each other, whatever track there is. */
        LOOP,
        /** Trains that conflict in every order that their times allow. */
        CONFLICT;

        /** The name in output files. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** If not, the checker would pass no timetable at all, whatever its routes and pathing time. */
    public boolean restsOnSearchLimits() {
        return requirements.stream().anyMatch(requirement -> requirement.kind().isSearchLimit());
    }
}
