package org.clockface.solver.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import org.clockface.constraints.condition.CorridorOrder;
import org.clockface.constraints.model.Leg;
import org.clockface.domain.rules.Rule;

/**
 * What the search pays for breaking a hard rule. Conflicts are priced and not forbidden, so that it can pass through
 * them. A leg or condition that stays in trouble grows dearer, as in Morris, <i>The Breakout Method for Escaping from
 * Local Minima</i> (1993).
 */
final class Prices {
    static final double PER_BREACH = 150;
    static final double PER_SECOND = 2;

    /** The share of its rise that a price loses at each review. */
    private static final double DECAY = 0.02;

    /** A broken gap or corridor is very hard to mend again, so it is priced to be all but forbidden. */
    private static final double STRUCTURAL = 20;

    private final BitSet structural = new BitSet();
    private final double unit;
    private double level = 1;
    private final double[] legFactors;
    private final double[] conditionFactors;

    Prices(Topology topology) {
        double heaviestService = topology.problem.legs().stream()
                .mapToInt(leg -> leg.service().weight())
                .max()
                .orElse(1);
        // Each rule's weight, brought to the scale of a second of journey time by the ratios of the default weights.
        double largest = Arrays.stream(Rule.values())
                .filter(rule -> !rule.isHard())
                .mapToDouble(rule -> topology.weight(rule)
                        * (rule == Rule.JOURNEY_TIME ? heaviestService : 1)
                        / rule.defaultWeight())
                .max()
                .orElse(1);
        unit = Math.max(1, largest * Rule.JOURNEY_TIME.defaultWeight());
        legFactors = new double[topology.legCount()];
        conditionFactors = new double[topology.problem.conditions().size()];
        Arrays.fill(legFactors, 1);
        Arrays.fill(conditionFactors, 1);
        for (int i = 0; i < conditionFactors.length; i++) {
            structural.set(
                    i,
                    topology.problem.conditions().get(i) instanceof CorridorOrder corridor
                            && (corridor.isFull() || corridor.rule() == Rule.RECOVERY_GAPS));
        }
    }

    /** About what a second is worth in soft points. Prices and temperatures are multiples of it. */
    double unit() {
        return unit;
    }

    /** Multiplies {@link #of} for a breach between two legs. */
    double factor(Leg one, Leg other) {
        return level * unit * (legFactors[one.index()] + legFactors[other.index()]) / 2;
    }

    double factor(int condition) {
        return Math.max(1, level) * unit * conditionFactors[condition] * (structural.get(condition) ? STRUCTURAL : 1);
    }

    static double of(long shortS) {
        return shortS > 0 ? PER_BREACH + PER_SECOND * (double) shortS : 0;
    }

    void adapt(Tally whole, Climate climate) {
        level = climate.conflictLevel();
        for (int i = 0; i < legFactors.length; i++) {
            legFactors[i] -= DECAY * (legFactors[i] - 1);
        }
        for (int i = 0; i < conditionFactors.length; i++) {
            conditionFactors[i] -= DECAY * (conditionFactors[i] - 1);
        }
        whole.troubledLegs.forEach(leg -> legFactors[leg.index()] += climate.growth());
        whole.troubledConditions.forEach(condition -> conditionFactors[condition] += climate.growth());
    }
}
