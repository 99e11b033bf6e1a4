package org.clockface.solver;

import java.util.List;

/** No timetable can exist, and the reasons prove it. A search that merely finds nothing never throws this. */
public final class ImpossibleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String[] reasons;

    public ImpossibleException(List<String> reasons) {
        super(String.join(" ", reasons));
        this.reasons = reasons.toArray(String[]::new);
    }

    /** A sentence or two each. */
    public List<String> reasons() {
        return List.of(reasons);
    }
}
