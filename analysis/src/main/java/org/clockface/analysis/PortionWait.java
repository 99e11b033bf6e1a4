package org.clockface.analysis;

import org.clockface.domain.service.Coupling;

/** How long a portion stands between the whole train's arrival and its own departure, or the reverse if it joins. */
public record PortionWait(Coupling.Kind kind, String whole, String portion, int lengthS) {
    public String arriving() {
        return kind == Coupling.Kind.DIVIDE ? whole : portion;
    }

    public String departing() {
        return kind == Coupling.Kind.DIVIDE ? portion : whole;
    }
}
