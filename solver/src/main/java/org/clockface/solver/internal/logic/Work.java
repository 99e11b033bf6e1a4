package org.clockface.solver.internal.logic;

import java.util.function.BooleanSupplier;

/** An allowance of steps, so that an attempt ends at the same point on every machine. */
public final class Work {
    private final BooleanSupplier stopped;
    private long left;

    /** Ends an attempt whose allowance is gone, or that has been told to stop. It proves nothing. */
    public static final class Exhausted extends RuntimeException {
        private static final long serialVersionUID = 1L;

        private Exhausted() {
            super(null, null, false, false);
        }
    }

    public Work(long steps, BooleanSupplier stopped) {
        this.left = steps;
        this.stopped = stopped;
    }

    public void spend(long steps) {
        left -= steps;
        if (left < 0 || stopped.getAsBoolean()) {
            throw new Exhausted();
        }
    }

    public long left() {
        return Math.max(0, left);
    }
}
