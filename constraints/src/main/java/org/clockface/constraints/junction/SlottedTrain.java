package org.clockface.constraints.junction;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The solver's choice of slot and route for one train. */
@PlanningEntity
public final class SlottedTrain {
    public static final String SLOT = "slot";
    public static final String ROUTE = "route";

    @PlanningId
    private Integer id = 0;

    private String movement = "";
    private List<RouteChoice> routes = List.of();

    @PlanningVariable
    private @Nullable Integer slot;

    @PlanningVariable
    private @Nullable RouteChoice route;

    /** For Timefold's cloning. */
    SlottedTrain() {}

    /** A train that has no slot yet. */
    public SlottedTrain(int id, String movement, List<RouteChoice> routes) {
        this.id = id;
        this.movement = movement;
        this.routes = List.copyOf(routes);
    }

    /** The same train in a slot, on the route of the given rank. */
    public SlottedTrain placed(int inSlot, int rank) {
        SlottedTrain train = new SlottedTrain(id, movement, routes);
        train.slot = inSlot;
        train.route = routes.get(rank);
        return train;
    }

    public String movement() {
        return movement;
    }

    public int slot() {
        return Objects.requireNonNull(slot);
    }

    public RouteChoice route() {
        return Objects.requireNonNull(route);
    }

    @ValueRangeProvider
    public List<RouteChoice> getRoutes() {
        return routes;
    }

    @Override
    public String toString() {
        return movement + " #" + id;
    }
}
