package org.clockface.solver.internal;

import java.util.List;
import java.util.Map;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.Problem;
import org.clockface.domain.network.Route;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;
import org.clockface.solver.ImpossibleException;
import org.clockface.solver.diagnosis.Proof;
import org.clockface.solver.internal.proof.EarlyProofs;
import org.clockface.solver.internal.proof.Prover;

/** Refuses a scenario, at each stage of building its problem, if it can be proven to have no timetable. */
final class Proofs {
    private Proofs() {}

    /** The routes are those of each leg of each service that runs. */
    static void requireRoutesAndStock(Scenario scenario, Map<Service, List<List<Route>>> routes) {
        refuseIfAny(new EarlyProofs(scenario).ofRoutesAndStock(routes));
    }

    static void requireRoutes(Scenario scenario, Service service, List<List<Route>> routes) {
        refuseIfAny(new EarlyProofs(scenario).ofRoutes(service, routes));
    }

    static void requireReachablePins(Scenario scenario, List<Leg> legs) {
        refuseIfAny(new EarlyProofs(scenario).ofPinnedTracks(legs));
    }

    static Problem requirePossible(Problem problem) {
        refuseIfAny(new Prover(problem, () -> false).quickProofs());
        return problem;
    }

    private static void refuseIfAny(List<Proof> proofs) {
        if (!proofs.isEmpty()) {
            throw ImpossibleException.of(proofs);
        }
    }
}
