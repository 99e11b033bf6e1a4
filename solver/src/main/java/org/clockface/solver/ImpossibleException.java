package org.clockface.solver;

import java.util.List;
import org.clockface.solver.diagnosis.Proof;
import org.jspecify.annotations.Nullable;

/** No timetable can exist, and the reasons prove it. A search that merely finds nothing never throws this. */
public final class ImpossibleException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final String[] reasons;
    private final transient @Nullable List<Proof> proofs;

    public ImpossibleException(List<String> reasons) {
        this(reasons, List.of());
    }

    private ImpossibleException(List<String> reasons, List<Proof> proofs) {
        super(String.join(" ", reasons));
        this.reasons = reasons.toArray(String[]::new);
        this.proofs = List.copyOf(proofs);
    }

    public static ImpossibleException of(List<Proof> proofs) {
        return new ImpossibleException(proofs.stream().map(Proof::reason).toList(), proofs);
    }

    /** A sentence or two each. */
    public List<String> reasons() {
        return List.of(reasons);
    }

    /** The reasons with their requirements. Empty where there are only sentences, as for an event network. */
    public List<Proof> proofs() {
        return proofs == null ? List.of() : proofs;
    }
}
