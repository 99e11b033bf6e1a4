package org.clockface.constraints.events;

import ai.timefold.solver.core.api.domain.entity.PlanningEntity;
import ai.timefold.solver.core.api.domain.lookup.PlanningId;
import ai.timefold.solver.core.api.domain.variable.PlanningVariable;
import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The solver's choice of a time for one event. */
@PlanningEntity
public final class EventPlan {
    @PlanningId
    private Integer index = 0;

    @PlanningVariable
    private @Nullable Integer time;

    /** For Timefold's cloning. */
    EventPlan() {}

    EventPlan(int index, int time) {
        this.index = index;
        this.time = time;
    }

    /** Its place among the network's events. */
    public int index() {
        return index;
    }

    public int time() {
        return Objects.requireNonNull(time);
    }

    /** Sets the variable, telling the score director. */
    public void place(int newTime, ScoreDirector<EventSchedule> director) {
        if (!Objects.equals(time, newTime)) {
            director.beforeVariableChanged(this, "time");
            time = newTime;
            director.afterVariableChanged(this, "time");
        }
    }

    @Override
    public String toString() {
        return "event " + index;
    }
}
