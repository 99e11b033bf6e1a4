package org.clockface.solver.internal.proof;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.domain.service.Service;
import org.clockface.solver.diagnosis.Proof;
import org.clockface.solver.diagnosis.Requirement;

/** A proof before its requirements are put into words. */
record Finding(Proof.Kind kind, String reason, List<Need> needs) {

    Finding(Proof.Kind kind, String reason, Stream<Need> needs) {
        this(kind, reason, needs.distinct().toList());
    }

    static Stream<Need> trainsOf(Stream<Service> services) {
        return services.map(service -> Need.of(Requirement.Kind.TRAINS, service.id()));
    }

    Set<String> ids(Requirement.Kind wanted) {
        return needs.stream()
                .filter(need -> need.kind() == wanted)
                .map(Need::id)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }
}
