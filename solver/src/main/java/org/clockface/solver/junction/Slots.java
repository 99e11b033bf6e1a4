package org.clockface.solver.junction;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.clockface.solver.junction.internal.Budget;
import org.clockface.solver.junction.internal.ConflictGraph;
import org.clockface.solver.junction.internal.Cover;
import org.clockface.solver.junction.internal.FewestSlots;

/** Finds the fewest slots for some movements. The work is bounded, and every plan is checked before it counts. */
public final class Slots {
    /** A few seconds' work, which only a junction far larger than a real one uses up. */
    static final long STEPS = 60_000_000;

    private Slots() {}

    /** The count alone, by the exact method. {@code effort} multiplies the work allowed. */
    public static SlotCount count(List<Movement> movements, double effort) {
        return exactly(movements, Set.of(), new Budget((long) (STEPS * effort))).count();
    }

    /** The exact method's bound, with Timefold's plan, which keeps trains on their first choice of route where it can. */
    public static SlotSolution solve(List<Movement> movements, double effort) {
        SlotSolution exact = exactly(movements, Set.of(), new Budget((long) (STEPS * effort)));
        SlotPlan plan = new SlotPlanner(movements, exact.bound().slots(), effort).atLeastAsGoodAs(exact.plan());
        return new SlotSolution(PlanCheck.verified(plan, movements, Set.of()), exact.bound());
    }

    /** {@code separated} is empty, or names two movements to treat as independent. */
    static SlotSolution exactly(List<Movement> movements, Set<String> separated, Budget budget) {
        ConflictGraph graph = new ConflictGraph(movements.stream()
                .map(movement ->
                        movement.routes().stream().map(JunctionRoute::resources).toList())
                .toList());
        int[] pair = IntStream.range(0, movements.size())
                .filter(i -> separated.contains(movements.get(i).name()))
                .toArray();
        if (pair.length == 2) {
            graph.separate(pair[0], pair[1]);
        }
        FewestSlots.Outcome outcome = FewestSlots.of(graph, demandOf(movements), budget);
        SlotPlan plan = PlanCheck.verified(planOf(outcome.cover(), graph, movements), movements, separated);
        // A stretch proves nothing once two of its movements may share it.
        return new SlotSolution(
                plan, SlotBound.of(movements, separated.isEmpty() ? Stretch.busiest(movements) : List.of(), outcome));
    }

    static int[] demandOf(List<Movement> movements) {
        return movements.stream().mapToInt(Movement::trains).toArray();
    }

    private static SlotPlan planOf(Cover cover, ConflictGraph graph, List<Movement> movements) {
        List<SlotPlan.Group> groups = new ArrayList<>();
        for (Cover.Use use : cover.uses()) {
            List<SlotPlan.Train> trains = new ArrayList<>();
            use.routes().stream().forEach(route -> {
                Movement movement = movements.get(graph.movementOf(route));
                trains.add(new SlotPlan.Train(movement.name(), movement.routes().get(graph.rankOf(route))));
            });
            groups.add(new SlotPlan.Group(trains, use.times()));
        }
        return new SlotPlan(groups);
    }
}
