package org.clockface.solver.junction;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.clockface.domain.network.Junction;
import org.clockface.domain.scenario.Scenario;

/**
 * A junction in one layout, and the movements through it in every direction.
 *
 * @param site absent where the movements come from a table
 * @param obstacles why some trains cannot run in this layout, a sentence each
 * @param warnings doubts about where the gates stand, a sentence each
 */
public record JunctionLayout(
        String name,
        Optional<JunctionSite> site,
        List<Movement> movements,
        List<String> obstacles,
        List<String> warnings) {
    public JunctionLayout {
        movements = List.copyOf(movements);
        obstacles = List.copyOf(obstacles);
        warnings = List.copyOf(warnings);
    }

    /** Derives the movements from the scenario's services, and their routes from its tracks. */
    public static JunctionLayout of(Scenario scenario, Junction junction) {
        return new MovementSurvey(scenario, junction).layout();
    }

    public static JunctionLayout ofTable(String name, List<Movement> movements) {
        return new JunctionLayout(name, Optional.empty(), movements, List.of(), List.of());
    }

    public boolean isPossible() {
        return obstacles.isEmpty();
    }

    /** Those in which some movement runs, in the scenario's order. A table has none. */
    public List<String> directions() {
        return movements.stream()
                .map(Movement::direction)
                .filter(direction -> !direction.isEmpty())
                .distinct()
                .toList();
    }

    public List<Movement> movementsOf(String direction) {
        return movements.stream()
                .filter(movement -> movement.direction().equals(direction))
                .toList();
    }

    /** The same layout with each movement changed, say to give it other trains or routes. */
    public JunctionLayout withMovements(UnaryOperator<Movement> change) {
        return new JunctionLayout(name, site, movements.stream().map(change).toList(), obstacles, warnings);
    }
}
