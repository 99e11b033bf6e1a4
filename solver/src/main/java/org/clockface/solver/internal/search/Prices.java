package org.clockface.solver.internal.search;

import java.util.Arrays;
import java.util.BitSet;
import org.clockface.constraints.condition.CorridorOrder;
import org.clockface.constraints.model.Leg;
import org.clockface.domain.rules.Rule;
import org.clockface.solver.internal.Weights;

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
    private final double plainUnit;
    private final double unit;
    private double level = 1;
    private final double[] legFactors;
    private final double[] conditionFactors;

    Prices(Topology topology) {
        this(topology, topology.problem.isRevision());
    }

    /** For a search in which no existing train moves. */
    static Prices plain(Topology topology) {
        return new Prices(topology, false);
    }

    private Prices(Topology topology, boolean revision) {
        plainUnit = Math.max(1, Weights.scale(topology.problem.scenario()) * Rule.JOURNEY_TIME.defaultWeight());
        unit = revision ? Math.max(plainUnit, secondOfChange(topology)) : plainUnit;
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

    /** What it costs to move an average train of an existing timetable by a second. */
    private static double secondOfChange(Topology topology) {
        long trains =
                topology.problem.legs().stream().map(Leg::train).distinct().count();
        return topology.weight(Rule.TIME_CHANGE) * 2.0 * topology.legCount() / trains;
    }

    /** The share of the unit that a second of journey time is worth. It is small in a revision, where changes dominate. */
    double fineness() {
        return plainUnit / unit;
    }

    /** The unit, or more while conflicts are priced above their usual level. */
    double conflictUnit() {
        return unit * Math.max(1, level);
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
