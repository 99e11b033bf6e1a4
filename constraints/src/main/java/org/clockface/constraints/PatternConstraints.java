package org.clockface.constraints;

import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.score.stream.Constraint;
import ai.timefold.solver.core.api.score.stream.ConstraintCollectors;
import ai.timefold.solver.core.api.score.stream.ConstraintFactory;
import ai.timefold.solver.core.api.score.stream.ConstraintProvider;
import ai.timefold.solver.core.api.score.stream.Joiners;
import ai.timefold.solver.core.api.score.stream.uni.UniConstraintStream;
import java.util.List;
import java.util.function.Function;
import org.clockface.constraints.Streams.Penalty;
import org.clockface.constraints.model.Hold;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.Link;
import org.clockface.constraints.model.Placement;
import org.clockface.constraints.model.Problem;
import org.clockface.constraints.model.Stay;
import org.clockface.constraints.model.TurnoutPass;
import org.clockface.domain.rules.Rule;

/**
 * One constraint for each rule, under the rule's name. Hard penalties are in seconds short; a fault that has no
 * duration, such as a wrong platform, counts as {@link #FAULT_S}.
 */
public final class PatternConstraints implements ConstraintProvider {
    public static final int FAULT_S = 300;

    @Override
    public Constraint[] defineConstraints(ConstraintFactory factory) {
        Streams streams = new Streams(factory);
        return new Constraint[] {
            pathConflict(streams),
            platformConflict(streams),
            condition(Rule.CORRIDOR_HEADWAY, streams),
            condition(Rule.RECOVERY_GAPS, streams),
            dwell(streams),
            divideJoin(streams),
            turnround(streams),
            stockClearance(streams),
            platformLength(streams),
            condition(Rule.INTERVAL_TOLERANCE, streams),
            condition(Rule.REGULAR_RUNS, streams),
            condition(Rule.SYMMETRY, streams),
            condition(Rule.TIME_STEP, streams),
            condition(Rule.DEPARTURE_WINDOW, streams),
            condition(Rule.CONNECTION, streams),
            condition(Rule.PINNED_TIME, streams),
            pinnedPlatform(streams),
            route(streams),
            journeyTime(streams),
            condition(Rule.EVEN_INTERVALS, streams),
            condition(Rule.GAP_SPREAD, streams),
            turnoutMovements(streams),
            fleetSize(streams),
            condition(Rule.CONNECTION_TIME, streams),
            knockOnRisk(streams),
            condition(Rule.TIME_CHANGE, streams),
            trackChange(streams)
        };
    }

    private static Constraint pathConflict(Streams streams) {
        return constraint(
                Rule.PATH_CONFLICT,
                streams.clashes()
                        .ifNotExists(streams.stays(), Joiners.filtering((clash, stay) -> stay.excuses(clash)))
                        .join(Problem.class)
                        .map((clash, problem) -> new Penalty(clash.shortS(), () -> Breach.ofClash(clash, problem))));
    }

    private static Constraint platformConflict(Streams streams) {
        UniConstraintStream<Hold> holds = streams.holds();
        return constraint(
                Rule.PLATFORM_CONFLICT,
                holds.join(holds, Joiners.equal(Hold::trackNumber), Joiners.lessThanOrEqual(Hold::rank))
                        .join(Problem.class)
                        .map((one, other, problem) -> {
                            int shortS = one.shortOf(other, problem.period());
                            return new Penalty(
                                    shortS,
                                    () -> Breach.ofPair(
                                            one.leg(),
                                            other.leg(),
                                            shortS,
                                            "platform " + one.track().id()));
                        }));
    }

    private static Constraint dwell(Streams streams) {
        return constraint(
                Rule.DWELL,
                streams.stays()
                        .filter(stay -> stay.link().isStop())
                        .map(stay -> new Penalty(stay.outOfRangeS(), () -> Breach.ofWait(stay))));
    }

    private static Constraint route(Streams streams) {
        return constraint(
                Rule.ROUTE,
                streams.stays()
                        .filter(stay -> stay.link().isStop() && !stay.joinsUp())
                        .map(stay -> new Penalty(FAULT_S, () -> Breach.ofTracks(stay))));
    }

    private static Constraint divideJoin(Streams streams) {
        return constraint(
                Rule.DIVIDE_JOIN,
                streams.stays(Link.Kind.PORTION)
                        .map(PatternConstraints::handover)
                        .concat(streams.unmet(Rule.DIVIDE_JOIN)));
    }

    private static Constraint turnround(Streams streams) {
        UniConstraintStream<Stay> turnrounds = streams.stays(Link.Kind.TURNROUND);
        UniConstraintStream<Penalty> wrongStock = turnrounds
                .filter(stay -> !stay.keepsFormation())
                .map(stay -> new Penalty(FAULT_S, () -> Breach.ofFormations(stay)));
        UniConstraintStream<Penalty> formedTwice = turnrounds
                .groupBy(Stay::departure, ConstraintCollectors.count())
                .map((departure, arrivals) -> new Penalty(
                        (long) FAULT_S * (arrivals - 1),
                        () -> Breach.of(departure, "is formed by " + arrivals + " arrivals.")));
        return constraint(
                Rule.TURNROUND,
                turnrounds.map(PatternConstraints::handover).concat(wrongStock).concat(formedTwice));
    }

    /** Stock passes from one train to another, on one platform and within the time limits. */
    private static Penalty handover(Stay stay) {
        return new Penalty(stay.outOfRangeS() + (stay.joinsUp() ? 0L : FAULT_S), () -> Breach.ofWait(stay));
    }

    private static Constraint stockClearance(Streams streams) {
        return faults(
                Rule.STOCK_CLEARANCE,
                streams,
                Placement::tracksNotCleared,
                track -> "is not cleared for track " + track.id() + ".");
    }

    private static Constraint platformLength(Streams streams) {
        return faults(
                Rule.PLATFORM_LENGTH,
                streams,
                Placement::platformsTooShort,
                track -> "is too long for platform " + track.id() + ".");
    }

    private static Constraint pinnedPlatform(Streams streams) {
        return faults(
                Rule.PINNED_PLATFORM,
                streams,
                placement -> placement.leg().pinsMissedBy(placement.option()),
                pin -> "is not on its pinned track " + pin.track() + " at " + pin.location() + ".");
    }

    private static Constraint journeyTime(Streams streams) {
        return constraint(
                Rule.JOURNEY_TIME,
                streams.placements()
                        .map(placement -> new Delay(placement.leg().train(), placement.weightedDelayS()))
                        .concat(streams.stays()
                                .map(stay -> new Delay(stay.departure().leg().train(), stay.weightedDelayS())))
                        .groupBy(Delay::train, ConstraintCollectors.sumLong(Delay::weightedS))
                        .map((train, weightedS) -> new Penalty(
                                weightedS,
                                () -> new Breach(
                                        List.of(train),
                                        train + " takes " + weightedS + " weighted seconds more than its minimum."))));
    }

    private static Constraint turnoutMovements(Streams streams) {
        return constraint(
                Rule.TURNOUT_MOVEMENTS,
                streams.placementsInProblem()
                        .map((placement, problem) -> TurnoutPass.of(placement, problem.period()))
                        .flattenLast(passes -> passes)
                        .groupBy(TurnoutPass::turnout, ConstraintCollectors.toList())
                        .map((turnout, passes) -> {
                            int movements = TurnoutPass.movements(passes);
                            return new Penalty(
                                    movements,
                                    () -> new Breach(
                                            List.of(),
                                            "Turnout " + turnout.place() + " moves " + movements + " times."));
                        }));
    }

    private static Constraint fleetSize(Streams streams) {
        return constraint(
                Rule.FLEET_SIZE,
                streams.placements()
                        .map(placement -> new Work(placement.leg(), placement.unitSeconds()))
                        .concat(streams.stays()
                                .map(stay -> new Work(stay.arrival().leg(), stay.unitSeconds())))
                        .groupBy(Work::stock, ConstraintCollectors.sumLong(Work::unitSeconds))
                        .join(Problem.class)
                        .map((stock, unitSeconds, problem) -> {
                            long units = problem.unitsFor(unitSeconds);
                            return new Penalty(
                                    units,
                                    () -> new Breach(
                                            List.of(), "The pattern needs " + units + " units of " + stock + "."));
                        }));
    }

    private static Constraint knockOnRisk(Streams streams) {
        return constraint(Rule.KNOCK_ON_RISK, RiskPenalties.of(streams));
    }

    private static Constraint trackChange(Streams streams) {
        return constraint(
                Rule.TRACK_CHANGE,
                streams.placements()
                        .map(placement -> new Penalty(
                                placement.leg().trackChanges(placement.option()),
                                () -> Breach.of(placement, "now runs another way, from " + placement.option() + "."))));
    }

    private static Constraint condition(Rule rule, Streams streams) {
        return constraint(rule, streams.unmet(rule));
    }

    private static <T> Constraint faults(
            Rule rule, Streams streams, Function<Placement, List<T>> find, Function<T, String> describe) {
        return constraint(rule, streams.placements().map(placement -> {
            List<T> faults = find.apply(placement);
            return new Penalty(
                    (long) FAULT_S * faults.size(), () -> Breach.of(placement, describe.apply(faults.get(0))));
        }));
    }

    private static Constraint constraint(Rule rule, UniConstraintStream<Penalty> penalties) {
        return penalties
                .filter(penalty -> penalty.amount() > 0)
                .penalizeLong(
                        rule.isHard() ? HardSoftLongScore.ONE_HARD : HardSoftLongScore.ofSoft(rule.defaultWeight()),
                        Penalty::amount)
                .justifyWith((penalty, score) -> penalty.reason().get())
                .asConstraint(rule.id());
    }

    private record Delay(String train, long weightedS) {}

    private record Work(Leg leg, long unitSeconds) {
        String stock() {
            return leg.service().formation().stock().id();
        }
    }
}
