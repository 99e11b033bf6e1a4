package org.clockface.constraints;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.entity.PlanningPin;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.valuerange.ValueRangeProvider;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.List;
import java.util.Objects;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.Link;
import org.jspecify.annotations.Nullable;

/** The solver's choice of the departure that an arrival forms. Links with no choice are pinned. */
@PlanningEntity
public final class LinkPlan {
    private @Nullable Link link;

    @PlanningVariable
    private @Nullable Leg departure;

    /** For Timefold's cloning. */
    LinkPlan() {}

    public LinkPlan(Link link, Leg departure) {
        this.link = link;
        this.departure = departure;
    }

    @PlanningId
    public Integer getId() {
        return link().index();
    }

    public Link link() {
        return Objects.requireNonNull(link);
    }

    public Leg departure() {
        return Objects.requireNonNull(departure);
    }

    @ValueRangeProvider
    public List<Leg> getDepartures() {
        return link().departures();
    }

    @PlanningPin
    public boolean isPinned() {
        return link().departures().size() == 1;
    }

    /** Sets the variable, telling the score director. */
    public void form(Leg next, ScoreDirector<Pattern> director) {
        if (!next.equals(departure)) {
            director.beforeVariableChanged(this, "departure");
            departure = next;
            director.afterVariableChanged(this, "departure");
        }
    }

    @Override
    public String toString() {
        return "after " + link().arrival();
    }
}
