package org.clockface.solver.junction;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Resources that every train of some movements must use, so that each of those trains needs a slot of its own. */
public record Stretch(List<String> resources, List<String> movements, int trains) {
    public Stretch {
        resources = List.copyOf(resources);
        movements = List.copyOf(movements);
    }

    /** The stretches with the most trains; more than one where different sets of movements tie. */
    static List<Stretch> busiest(List<Movement> movements) {
        Map<String, List<Movement>> users = new LinkedHashMap<>();
        movements.stream()
                .filter(movement -> movement.trains() > 0)
                .forEach(movement -> movement.unavoidable()
                        .forEach(resource -> users.computeIfAbsent(resource, key -> new ArrayList<>())
                                .add(movement)));
        Map<List<Movement>, List<String>> resources = new LinkedHashMap<>();
        users.forEach((resource, using) ->
                resources.computeIfAbsent(using, key -> new ArrayList<>()).add(resource));
        List<Stretch> all = resources.entrySet().stream()
                .map(entry -> new Stretch(
                        entry.getValue(),
                        entry.getKey().stream().map(Movement::name).toList(),
                        entry.getKey().stream().mapToInt(Movement::trains).sum()))
                .toList();
        int most = all.stream().mapToInt(Stretch::trains).max().orElse(0);
        return all.stream().filter(stretch -> stretch.trains() == most).toList();
    }
}
