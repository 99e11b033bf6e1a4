package org.clockface.constraints.condition;

import java.util.List;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.units.Period;

/** A train that misses its path in a corridor finds a spare one soon after it gets there. */
public final class SpareWait extends Condition {
    /** Times are compared to this grain, so that the search meets a few flat steps and not a curve. */
    public static final int GRAIN_S = 60;

    /** A train does not wait longer than this, and what it then does to others costs as much. */
    private static final int LONGEST_WAIT_S = 600;

    private final double[] weights;

    /**
     * @param events the train at the timing point, and then each spare path
     * @param weights for each multiple of the grain, what a second of waiting counts when the train is that late
     */
    public SpareWait(List<Event> events, double[] weights, Period period) {
        super(Rule.KNOCK_ON_RISK, events, period);
        this.weights = weights.clone();
    }

    @Override
    public long amount(int[] timesS) {
        if (timesS[0] == Event.ABSENT) {
            return 0;
        }
        // One bit for each grain after the train that holds a spare path.
        long spares = 0;
        for (int i = 1; i < timesS.length; i++) {
            for (int afterS = period.wrap(timesS[i] - timesS[0]);
                    timesS[i] != Event.ABSENT && afterS < Long.SIZE * GRAIN_S;
                    afterS += period.seconds()) {
                spares |= 1L << (afterS / GRAIN_S);
            }
        }
        double risk = 0;
        for (int late = 0; late < weights.length; late++) {
            risk += weights[late] * Math.min(LONGEST_WAIT_S, GRAIN_S * Long.numberOfTrailingZeros(spares >>> late));
        }
        return Math.round(risk);
    }

    @Override
    public String describe(long amount) {
        Event train = events().get(0);
        return train.leg().train() + " risks " + amount + " s of waiting for a spare path at " + train.location() + ".";
    }
}
