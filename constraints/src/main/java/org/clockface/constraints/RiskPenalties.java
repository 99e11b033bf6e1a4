package org.clockface.constraints;

import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.stream.Stream;
import org.clockface.constraints.Streams.Penalty;
import org.clockface.constraints.model.Placement;
import org.clockface.constraints.model.Problem;
import org.clockface.constraints.model.Stay;
import org.clockface.domain.rules.Rule;

/** The parts of the risk of knock-on delay, each with its sentence. */
final class RiskPenalties {
    private RiskPenalties() {}

    static UniConstraintStream<Penalty> of(Streams streams) {
        BiConstraintStream<Placement, Problem> placements = streams.placementsInProblem()
                .filter((placement, problem) -> !problem.risks().isEmpty());
        return placements
                .map(RiskPenalties::carried)
                .concat(streams.stays().join(Problem.class).map(RiskPenalties::handedOn))
                .concat(placements
                        .join(
                                LegPlan.class,
                                Joiners.lessThan(
                                        (one, problem) -> one.leg().index(),
                                        other -> other.leg().index()),
                                Joiners.filtering(
                                        (one, problem, other) -> problem.riskBetween(one, other.placement()) > 0))
                        .map((one, problem, other) -> passed(one, other.placement(), problem)))
                .concat(streams.unmet(Rule.KNOCK_ON_RISK));
    }

    private static Penalty carried(Placement placement, Problem problem) {
        long risk = problem.risks().of(placement.leg(), placement.option());
        return new Penalty(
                risk,
                () -> Breach.of(
                        placement,
                        "risks " + risk + " s of knock-on by reaching "
                                + placement.leg().serviceLeg().to().location() + " late."));
    }

    private static Penalty handedOn(Stay stay, Problem problem) {
        long risk = problem.risks().of(stay);
        return new Penalty(
                risk,
                () -> Breach.of(
                        stay.arrival(),
                        "has " + Math.max(0, stay.waitS() - stay.link().minS()) + " s to spare at "
                                + stay.link().location() + ", which risks " + risk + " s of knock-on."));
    }

    private static Penalty passed(Placement one, Placement other, Problem problem) {
        long risk = problem.riskBetween(one, other);
        return new Penalty(
                risk,
                () -> Breach.of(
                        Stream.of(one.leg(), other.leg()),
                        one.leg().train() + " and " + other.leg().train() + " run close enough to risk " + risk
                                + " s of knock-on."));
    }
}
