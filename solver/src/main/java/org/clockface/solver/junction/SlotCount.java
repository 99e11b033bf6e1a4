package org.clockface.solver.junction;

/** The slots of the best plan found, and the fewest that any plan could have. */
public record SlotCount(int slots, int lowerBound) {
    public SlotCount {
        if (lowerBound > slots) {
            throw new IllegalArgumentException("A plan of " + slots + " slots disproves the bound of " + lowerBound);
        }
    }

    public boolean isProven() {
        return slots == lowerBound;
    }

    /** {@code 19}, or {@code 17 to 19} where the minimum is not proven. */
    @Override
    public String toString() {
        return isProven() ? String.valueOf(slots) : lowerBound + " to " + slots;
    }
}
