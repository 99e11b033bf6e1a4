package org.clockface.constraints.junction;

import ai.timefold.solver.core.api.score.buildin.bendable.BendableScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;

/** The rules of a slot plan. Each has a score level of its own, and outranks all those below it. */
public final class SlotConstraints implements ConstraintProvider {
    static final int SLOTS_LEVEL = 0;
    static final int ROUTES_LEVEL = 1;
    static final int FULLNESS_LEVEL = 2;
    static final int SOFT_LEVELS = 3;

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        return new Constraint[] {
            resourceConflict(factory), slotsUsed(factory), routePreference(factory), fullSlots(factory)
        };
    }

    private static Constraint resourceConflict(ConstraintFactory factory) {
        return factory.forEachUniquePair(SlottedTrain.class, Joiners.equal(SlottedTrain::slot))
                .filter((one, other) -> one.route().conflictsWith(other.route()))
                .penalize(BendableScore.ofHard(1, SOFT_LEVELS, 0, 1))
                .asConstraint("resource-conflict");
    }

    private static Constraint slotsUsed(ConstraintFactory factory) {
        return factory.forEach(SlottedTrain.class)
                .groupBy(SlottedTrain::slot)
                .penalize(soft(SLOTS_LEVEL))
                .asConstraint("slots-used");
    }

    private static Constraint routePreference(ConstraintFactory factory) {
        return factory.forEach(SlottedTrain.class)
                .filter(train -> train.route().rank() > 0)
                .penalize(soft(ROUTES_LEVEL), train -> train.route().rank())
                .asConstraint("route-preference");
    }

    /** Few single moves empty a slot, so this leads the search there: it pays to leave a thin slot for a full one. */
    private static Constraint fullSlots(ConstraintFactory factory) {
        return factory.forEach(SlottedTrain.class)
                .groupBy(SlottedTrain::slot, ConstraintCollectors.count())
                .reward(soft(FULLNESS_LEVEL), (slot, trains) -> trains * trains)
                .asConstraint("full-slots");
    }

    private static BendableScore soft(int level) {
        return BendableScore.ofSoft(1, SOFT_LEVELS, level, 1);
    }
}
