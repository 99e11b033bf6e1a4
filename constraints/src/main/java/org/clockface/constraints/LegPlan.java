package org.clockface.constraints;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.List;
import java.util.Objects;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.LegOption;
import org.clockface.constraints.model.Placement;
import org.jspecify.annotations.Nullable;

/** The solver's choices for one leg: when it departs, and its route, platforms and pathing time. */
@PlanningEntity
public final class LegPlan {
    private @Nullable Leg leg;

    @PlanningVariable
    private @Nullable LegOption option;

    @PlanningVariable
    private @Nullable Integer startS;

    /** For Timefold's cloning. */
    LegPlan() {}

    public LegPlan(Placement placement) {
        leg = placement.leg();
        option = placement.option();
        startS = placement.startS();
    }

    @PlanningId
    public Integer getId() {
        return leg().index();
    }

    public Leg leg() {
        return Objects.requireNonNull(leg);
    }

    @ValueRangeProvider
    public List<LegOption> getOptions() {
        return leg().options();
    }

    public Placement placement() {
        return new Placement(leg(), Objects.requireNonNull(option), Objects.requireNonNull(startS));
    }

    /** Sets both variables, telling the score director. */
    public void place(Placement placement, ScoreDirector<Pattern> director) {
        if (!placement.option().equals(option)) {
            director.beforeVariableChanged(this, "option");
            option = placement.option();
            director.afterVariableChanged(this, "option");
        }
        if (!Objects.equals(startS, placement.startS())) {
            director.beforeVariableChanged(this, "startS");
            startS = placement.startS();
            director.afterVariableChanged(this, "startS");
        }
    }

    @Override
    public String toString() {
        return leg().toString();
    }
}
