package org.clockface.solver.diagnosis;

import java.util.List;
import org.clockface.domain.rules.Rule;

/**
 * A broken rule in a timetable.
 *
 * @param place the id of a location, track or resource, or empty
 */
public record Fault(Rule rule, List<String> trains, String place) {

    public Fault {
        trains = List.copyOf(trains);
    }
}
