package org.clockface.solver.internal;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.clockface.domain.delay.DelaySource;

/** How late a train may be at one point. Two delays seldom strike at once, so their chances add up. */
final class Lateness {
    private static final int STEP_S = 10;
    private static final int STEPS = 360;

    static final Lateness NONE = new Lateness(step -> 0);

    /** The chance of being later than the middle of each step. */
    private final double[] chances;

    private Lateness(IntToDoubleFunction chance) {
        chances = IntStream.range(0, STEPS).mapToDouble(chance).toArray();
    }

    Lateness after(List<DelaySource> sources) {
        return new Lateness(step -> chances[step]
                + sources.stream()
                        .mapToDouble(source -> source.exceedance((step + 0.5) * STEP_S))
                        .sum());
    }

    Lateness and(Lateness other) {
        return new Lateness(step -> chances[step] + other.chances[step]);
    }

    Lateness times(double factor) {
        return new Lateness(step -> chances[step] * factor);
    }

    /** After the train has made up what it can with a margin. */
    Lateness less(int marginS) {
        return new Lateness(step -> chanceBeyond(step * STEP_S + marginS));
    }

    double chanceBeyond(int seconds) {
        return seconds / STEP_S < STEPS ? chances[seconds / STEP_S] : 0;
    }

    /** The mean lateness that some slack lets through, and that a larger slack would not. */
    double excessS(int slackS, int largerS) {
        return STEP_S
                * Arrays.stream(chances, slackS / STEP_S, largerS / STEP_S).sum();
    }
}
