package org.clockface.solver.junction.internal;

/** An allowance of work, counted in small steps, so that a result never depends on the clock. */
public final class Budget {
    private long left;

    public Budget(long steps) {
        left = steps;
    }

    /** Returns whether any work is left afterwards. */
    public boolean spend(long steps) {
        left -= steps;
        return left > 0;
    }

    public boolean isSpent() {
        return left <= 0;
    }

    public long left() {
        return Math.max(0, left);
    }
}
