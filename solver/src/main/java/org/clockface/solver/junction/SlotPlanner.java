package org.clockface.solver.junction;

import ai.timefold.solver.core.api.solver.Solver;
import ai.timefold.solver.core.api.solver.SolverConfigOverride;
import ai.timefold.solver.core.api.solver.SolverFactory;
import ai.timefold.solver.core.config.constructionheuristic.ConstructionHeuristicPhaseConfig;
import ai.timefold.solver.core.config.heuristic.selector.entity.EntitySelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.CartesianProductMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.composite.UnionMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.ChangeMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.move.generic.SwapMoveSelectorConfig;
import ai.timefold.solver.core.config.heuristic.selector.value.ValueSelectorConfig;
import ai.timefold.solver.core.config.localsearch.LocalSearchPhaseConfig;
import ai.timefold.solver.core.config.solver.SolverConfig;
import ai.timefold.solver.core.config.solver.monitoring.MonitoringConfig;
import ai.timefold.solver.core.config.solver.termination.TerminationConfig;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.clockface.constraints.junction.RouteChoice;
import org.clockface.constraints.junction.SlotConstraints;
import org.clockface.constraints.junction.SlotSchedule;
import org.clockface.constraints.junction.SlottedTrain;

/** Has Timefold give each train a slot and a route. */
final class SlotPlanner {
    /** Building a plan tries every train in every slot, so beyond this Timefold only improves a given one. */
    private static final int MOST_TRAINS_FROM_SCRATCH = 100;

    /** Beyond this, moving single trains achieves nothing in any reasonable time. */
    private static final int MOST_TRAINS = 2000;

    private static final int MOVES_PER_TRAIN = 300;
    private static final int MOST_MOVES = 100_000;

    private static final SolverFactory<SlotSchedule> FACTORY = SolverFactory.create(config());

    private final List<Movement> movements;
    private final int lowerBound;
    private final double effort;
    private final int trains;

    SlotPlanner(List<Movement> movements, int lowerBound, double effort) {
        this.movements = movements;
        this.lowerBound = lowerBound;
        this.effort = effort;
        trains = movements.stream().mapToInt(Movement::trains).sum();
    }

    static SolverConfig config() {
        CartesianProductMoveSelectorConfig slotAndRoute = new CartesianProductMoveSelectorConfig()
                .withMoveSelectors(
                        change(SlottedTrain.SLOT).withEntitySelectorConfig(new EntitySelectorConfig().withId("train")),
                        change(SlottedTrain.ROUTE)
                                .withEntitySelectorConfig(EntitySelectorConfig.newMimicSelectorConfig("train")));
        return new SolverConfig()
                .withSolutionClass(SlotSchedule.class)
                .withEntityClasses(SlottedTrain.class)
                .withConstraintProviderClass(SlotConstraints.class)
                .withRandomSeed(1L)
                .withMonitoringConfig(new MonitoringConfig().withSolverMetricList(List.of()))
                .withPhases(
                        new ConstructionHeuristicPhaseConfig(),
                        new LocalSearchPhaseConfig()
                                .withMoveSelectorConfig(new UnionMoveSelectorConfig()
                                        .withMoveSelectors(
                                                slotAndRoute,
                                                change(SlottedTrain.ROUTE),
                                                new SwapMoveSelectorConfig()
                                                        .withVariableNameIncludes(SlottedTrain.SLOT))));
    }

    private static ChangeMoveSelectorConfig change(String variable) {
        return new ChangeMoveSelectorConfig().withValueSelectorConfig(new ValueSelectorConfig(variable));
    }

    /** Timefold's own plan, unless that needs more slots than the known one, which it then improves instead. */
    SlotPlan atLeastAsGoodAs(SlotPlan known) {
        if (trains < 2 || trains > MOST_TRAINS) {
            return SlotPlan.of(known.groups(), movements);
        }
        Optional<SlotPlan> own = trains <= MOST_TRAINS_FROM_SCRATCH ? fromScratch() : Optional.empty();
        return own.filter(plan -> plan.size() <= known.size())
                .or(() -> search(scheduleOf(known)))
                .orElse(known);
    }

    /** Empty if a conflict is left. The movements with most trains in their way are placed first. */
    Optional<SlotPlan> fromScratch() {
        List<SlottedTrain> unplaced = new ArrayList<>();
        for (Movement movement : movements.stream()
                .sorted(Comparator.comparingInt(this::trainsInTheWay).reversed())
                .toList()) {
            for (int i = 0; i < movement.trains(); i++) {
                unplaced.add(new SlottedTrain(unplaced.size(), movement.name(), choicesOf(movement)));
            }
        }
        return search(new SlotSchedule(trains, unplaced));
    }

    private int trainsInTheWay(Movement movement) {
        return movements.stream()
                .filter(other -> movement.independenceFrom(other) == Movement.Independence.NEVER)
                .mapToInt(Movement::trains)
                .sum();
    }

    private SlotSchedule scheduleOf(SlotPlan plan) {
        List<SlottedTrain> placed = new ArrayList<>();
        List<List<SlotPlan.Train>> slots = plan.slots();
        for (int slot = 0; slot < slots.size(); slot++) {
            for (SlotPlan.Train train : slots.get(slot)) {
                Movement movement = named(train.movement());
                placed.add(new SlottedTrain(placed.size(), movement.name(), choicesOf(movement))
                        .placed(slot, movement.routes().indexOf(train.route())));
            }
        }
        return new SlotSchedule(slots.size(), placed);
    }

    private static List<RouteChoice> choicesOf(Movement movement) {
        return IntStream.range(0, movement.routes().size())
                .mapToObj(rank -> new RouteChoice(
                        rank, Set.copyOf(movement.routes().get(rank).resources())))
                .toList();
    }

    private Optional<SlotPlan> search(SlotSchedule start) {
        // Timefold counts the moves that build a plan as well.
        long building = trains > MOST_TRAINS_FROM_SCRATCH
                ? 0
                : movements.stream()
                        .mapToLong(movement ->
                                (long) movement.trains() * movement.routes().size() * trains)
                        .sum();
        long moves = building + 1 + (long) (effort * Math.min(MOST_MOVES, MOVES_PER_TRAIN * trains));
        Solver<SlotSchedule> solver = FACTORY.buildSolver(new SolverConfigOverride<SlotSchedule>()
                .withTerminationConfig(new TerminationConfig().withMoveCountLimit(moves)));
        solver.addEventListener(event -> {
            if (event.isNewBestSolutionInitialized()
                    && event.getNewBestSolution().isIdeal(lowerBound)) {
                solver.terminateEarly();
            }
        });
        return Optional.of(solver.solve(start))
                .filter(SlotSchedule::isFreeOfConflicts)
                .map(this::planOf);
    }

    private SlotPlan planOf(SlotSchedule schedule) {
        Map<Integer, List<SlotPlan.Train>> slots = new TreeMap<>();
        for (SlottedTrain train : schedule.trains()) {
            JunctionRoute route =
                    named(train.movement()).routes().get(train.route().rank());
            slots.computeIfAbsent(train.slot(), key -> new ArrayList<>())
                    .add(new SlotPlan.Train(train.movement(), route));
        }
        return SlotPlan.of(
                slots.values().stream()
                        .map(together -> new SlotPlan.Group(together, 1))
                        .toList(),
                movements);
    }

    private Movement named(String name) {
        return movements.stream()
                .filter(movement -> movement.name().equals(name))
                .findFirst()
                .orElseThrow();
    }
}
