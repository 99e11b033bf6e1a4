package org.clockface.solver.junction;

/** A checked plan, and how far it can be from the best. */
public record SlotSolution(SlotPlan plan, SlotBound bound) {
    public SlotCount count() {
        return new SlotCount(plan.size(), bound.slots());
    }
}
