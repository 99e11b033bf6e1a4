package org.clockface.solver.internal.search;

import java.util.ArrayList;
import java.util.List;
import org.clockface.constraints.model.Leg;

/** A set of legs that keeps their order and is quick to test and to empty. */
final class LegSet {
    private final boolean[] present;
    private final List<Leg> members = new ArrayList<>();

    LegSet(int legCount) {
        present = new boolean[legCount];
    }

    boolean add(Leg leg) {
        if (present[leg.index()]) {
            return false;
        }
        present[leg.index()] = true;
        return members.add(leg);
    }

    void addAll(List<Leg> legs) {
        for (Leg leg : legs) {
            add(leg);
        }
    }

    boolean contains(Leg leg) {
        return present[leg.index()];
    }

    /** A live view. */
    List<Leg> members() {
        return members;
    }

    void clear() {
        for (Leg leg : members) {
            present[leg.index()] = false;
        }
        members.clear();
    }
}
