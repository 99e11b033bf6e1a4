package org.clockface.constraints;

import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.bi.BiConstraintStream;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.List;
import java.util.function.Supplier;
import org.clockface.constraints.condition.Condition;
import org.clockface.constraints.condition.Event;
import org.clockface.constraints.model.Clash;
import org.clockface.constraints.model.Hold;
import org.clockface.constraints.model.Link;
import org.clockface.constraints.model.Placement;
import org.clockface.constraints.model.Problem;
import org.clockface.constraints.model.Stay;
import org.clockface.domain.rules.Rule;

/** The streams that several constraints start from. Each maps the entities to immutable values. */
final class Streams {
    /** A hard or soft amount and the reason for it, worked out only when the score is explained. */
    record Penalty(long amount, Supplier<Breach> reason) {}

    private record Timed(int position, int timeS) {}

    private final UniConstraintStream<Placement> placements;
    private final BiConstraintStream<Placement, Problem> placementsInProblem;
    private final UniConstraintStream<Stay> stays;
    private final ConstraintFactory factory;

    Streams(ConstraintFactory factory) {
        this.factory = factory;
        placements = factory.forEach(LegPlan.class).map(LegPlan::placement);
        placementsInProblem = placements.join(Problem.class);
        stays = factory.forEach(LinkPlan.class)
                .join(placements, Joiners.equal(plan -> plan.link().arrival(), Placement::leg))
                .join(placements, Joiners.equal((plan, arrival) -> plan.departure(), Placement::leg))
                .join(Problem.class)
                .map((plan, arrival, departure, problem) -> Stay.of(plan.link(), arrival, departure, problem.period()));
    }

    UniConstraintStream<Placement> placements() {
        return placements;
    }

    BiConstraintStream<Placement, Problem> placementsInProblem() {
        return placementsInProblem;
    }

    UniConstraintStream<Stay> stays() {
        return stays;
    }

    UniConstraintStream<Stay> stays(Link.Kind kind) {
        return stays.filter(stay -> stay.link().kind() == kind);
    }

    UniConstraintStream<Clash> clashes() {
        // The right side is the entity itself, because a filtering join keeps a mapped right value after it is
        // replaced.
        return placementsInProblem
                .join(
                        LegPlan.class,
                        Joiners.lessThanOrEqual(
                                (one, problem) -> one.leg().index(),
                                other -> other.leg().index()),
                        Joiners.filtering((one, problem, other) -> !problem.conflicts()
                                .clashes(one, other.placement())
                                .isEmpty()))
                .map((one, problem, other) -> problem.conflicts().clashes(one, other.placement()))
                .flattenLast(clashes -> clashes);
    }

    UniConstraintStream<Hold> holds() {
        return placements
                .flattenLast(Placement::holds)
                .concat(stays.filter(stay -> stay.link().holdsPlatform()).map(Stay::hold));
    }

    /** The conditions of one rule that their events' times do not meet. */
    UniConstraintStream<Penalty> unmet(Rule rule) {
        return factory.forEach(Pattern.Involvement.class)
                .filter(involvement -> involvement.condition().rule() == rule)
                .join(
                        placements,
                        Joiners.equal(involvement -> involvement.event().leg(), Placement::leg))
                .join(Problem.class)
                .groupBy(
                        (involvement, placement, problem) -> involvement.condition(),
                        ConstraintCollectors.toList((involvement, placement, problem) -> new Timed(
                                involvement.position(), involvement.event().timeS(placement, problem.period()))))
                .map(Streams::penalty)
                .filter(penalty -> penalty.amount() > 0);
    }

    private static Penalty penalty(Condition condition, List<Timed> events) {
        int[] timesS = new int[condition.events().size()];
        events.forEach(event -> timesS[event.position()] = event.timeS());
        long amount = condition.amount(timesS);
        return new Penalty(
                amount, () -> Breach.of(condition.events().stream().map(Event::leg), condition.describe(amount)));
    }
}
