package org.clockface.constraints.model;

import java.util.Arrays;

/** Merges open intervals. Two that only touch stay apart, since the second between them is free. */
final class IntervalUnion {
    private int[] bounds = new int[8];
    private int size;

    void add(int above, int below) {
        if (below - above < 2) {
            return;
        }
        int first = 0;
        while (first < size && bounds[first + 1] <= above) {
            first += 2;
        }
        int end = first;
        while (end < size && bounds[end] < below) {
            end += 2;
        }
        int low = end > first ? Math.min(above, bounds[first]) : above;
        int high = end > first ? Math.max(below, bounds[end - 1]) : below;
        if (end != first + 2) {
            bounds = size + 2 > bounds.length ? Arrays.copyOf(bounds, size * 2) : bounds;
            System.arraycopy(bounds, end, bounds, first + 2, size - end);
            size += first + 2 - end;
        }
        bounds[first] = low;
        bounds[first + 1] = high;
    }

    boolean isEmpty() {
        return size == 0;
    }

    int[] bounds() {
        return Arrays.copyOf(bounds, size);
    }
}
