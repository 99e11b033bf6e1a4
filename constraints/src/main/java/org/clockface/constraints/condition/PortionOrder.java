package org.clockface.constraints.condition;

import java.util.List;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.service.Coupling;
import org.clockface.domain.units.Period;

/** The rear portion follows the front one by at least the separation, and by no more than their waits allow. */
public final class PortionOrder extends Condition {
    private final Coupling coupling;

    public PortionOrder(Coupling coupling, Event front, Event rear, Period period) {
        super(Rule.DIVIDE_JOIN, List.of(front, rear), period);
        this.coupling = coupling;
    }

    @Override
    public long amount(int[] timesS) {
        return period.outside(timesS[1] - timesS[0], coupling.separationS(), coupling.maxS() - coupling.minS());
    }

    @Override
    public String describe(long amount) {
        Event rear = events().get(1);
        return rear.leg().train() + " is " + amount + " s from following "
                + events().get(0).leg().train() + " in order at " + rear.location() + ".";
    }
}
