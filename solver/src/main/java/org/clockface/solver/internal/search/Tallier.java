package org.clockface.solver.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Predicate;
import org.clockface.constraints.PatternConstraints;
import org.clockface.constraints.condition.Condition;
import org.clockface.constraints.model.Clash;
import org.clockface.constraints.model.Hold;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.LegOption;
import org.clockface.constraints.model.Link;
import org.clockface.constraints.model.Placement;
import org.clockface.constraints.model.Stay;
import org.clockface.constraints.model.TurnoutPass;
import org.clockface.domain.rules.Rule;

/**
 * Adds up the penalties that involve a set of legs. Over all legs it equals Timefold's score, whose measures it shares;
 * over a few it tells what a move changed, far sooner than the score could.
 */
final class Tallier {
    private final Topology topology;
    private final Prices prices;
    private final long[] passes;

    Tallier(Topology topology, Prices prices) {
        this.topology = topology;
        this.prices = prices;
        passes = new long[2 * topology.legCount()];
    }

    /** Everything but turnout movements. */
    Tally tally(Board board, LegSet legs) {
        Tally tally = new Tally(topology.stockTypes());
        BitSet conditions = new BitSet();
        List<Hold> holds = new ArrayList<>();
        for (Leg leg : legs.members()) {
            Placement placement = board.at(leg);
            tally.soft += topology.weight(Rule.JOURNEY_TIME) * placement.weightedDelayS();
            tally.soft += topology.optionPenalty(leg, placement.option());
            tally.unitSeconds[topology.stockOf(leg)] += placement.unitSeconds();
            tally.breach(
                    (long) PatternConstraints.FAULT_S
                            * leg.pinsMissedBy(placement.option()).size(),
                    leg,
                    leg,
                    prices);
            addClashes(tally, board, legs, placement);
            holds.addAll(placement.holds());
            for (Link link : topology.linksOut(leg)) {
                addStay(tally, board.stay(link), holds);
            }
            for (Link link : board.linksIn(leg)) {
                if (!legs.contains(link.arrival())) {
                    addStay(tally, board.stay(link), holds);
                }
            }
            for (Topology.Role role : topology.roles(leg)) {
                conditions.set(role.conditionIndex());
            }
            for (Topology.Role role : topology.keptRoles(leg)) {
                conditions.set(role.conditionIndex());
            }
        }
        addHolds(tally, board, legs, holds);
        for (int i = conditions.nextSetBit(0); i >= 0; i = conditions.nextSetBit(i + 1)) {
            addCondition(tally, board, i);
        }
        return tally;
    }

    private void addClashes(Tally tally, Board board, LegSet legs, Placement placement) {
        Leg leg = placement.leg();
        for (Leg other : topology.neighbours(leg)) {
            if (other.index() >= leg.index() || !legs.contains(other)) {
                if (topology.riskWeight > 0) {
                    tally.soft += topology.riskWeight * topology.problem.riskBetween(board.at(other), placement);
                }
                List<Clash> clashes = topology.problem.conflicts().clashes(board.at(other), placement);
                for (int i = 0; i < clashes.size(); i++) {
                    Clash clash = clashes.get(i);
                    if (!excused(board, leg, clash) && !excused(board, other, clash)) {
                        tally.breach(clash.shortS(), leg, other, prices);
                    }
                }
            }
        }
    }

    private boolean excused(Board board, Leg arrival, Clash clash) {
        for (Link link : topology.linksOut(arrival)) {
            if (board.stay(link).excuses(clash)) {
                return true;
            }
        }
        return false;
    }

    private void addStay(Tally tally, Stay stay, List<Hold> holds) {
        Leg arrival = stay.arrival().leg();
        tally.soft += topology.weight(Rule.JOURNEY_TIME) * stay.weightedDelayS();
        tally.soft += topology.riskWeight * topology.problem.risks().of(stay);
        tally.unitSeconds[topology.stockOf(arrival)] += stay.unitSeconds();
        tally.breach(stay.outOfRangeS(), arrival, stay.departure().leg(), prices);
        tally.breach(
                stay.joinsUp() ? 0 : PatternConstraints.FAULT_S,
                arrival,
                stay.departure().leg(),
                prices);
        if (stay.link().holdsPlatform()) {
            holds.add(stay.hold());
        }
    }

    private void addHolds(Tally tally, Board board, LegSet legs, List<Hold> holds) {
        Predicate<Leg> otherLeg = leg -> !legs.contains(leg);
        Predicate<Link> otherLink = link -> !legs.contains(link.arrival()) && !legs.contains(board.departureOf(link));
        for (Hold hold : holds) {
            for (Hold other : board.holdsOn(hold.trackNumber(), otherLeg, otherLink)) {
                tally.breach(hold.shortOf(other, topology.period), hold.leg(), other.leg(), prices);
            }
            for (Hold other : holds) {
                if (other.trackNumber() == hold.trackNumber() && other.rank() >= hold.rank()) {
                    tally.breach(hold.shortOf(other, topology.period), hold.leg(), other.leg(), prices);
                }
            }
        }
    }

    /** The price of the conditions on some legs, hard and soft together. */
    double conditionPrice(Board board, LegSet legs) {
        BitSet conditions = new BitSet();
        legs.members().forEach(leg -> topology.roles(leg).forEach(role -> conditions.set(role.conditionIndex())));
        Tally tally = new Tally(0);
        conditions.stream().forEach(index -> addCondition(tally, board, index));
        return tally.hardPrice + (double) tally.soft;
    }

    private void addCondition(Tally tally, Board board, int index) {
        Condition condition = topology.problem.conditions().get(index);
        long amount = condition.amount(board.timesOf(condition));
        if (!condition.rule().isHard()) {
            tally.soft += topology.weight(condition.rule()) * amount;
        } else if (amount > 0) {
            tally.hardS += amount;
            tally.hardPrice += prices.factor(index) * Prices.of(amount);
            tally.troubledConditions.add(index);
        }
    }

    /** The turnouts that some legs run through on either of two boards. */
    BitSet turnoutsOf(LegSet legs, Board one, Board other) {
        BitSet turnouts = new BitSet();
        for (Leg leg : legs.members()) {
            one.at(leg).option().turnouts().forEach(use -> turnouts.set(use.turnoutNumber()));
            other.at(leg).option().turnouts().forEach(use -> turnouts.set(use.turnoutNumber()));
        }
        return turnouts;
    }

    long turnoutPenalty(Board board, BitSet turnouts) {
        long movements = 0;
        for (int turnout = turnouts.nextSetBit(0); turnout >= 0; turnout = turnouts.nextSetBit(turnout + 1)) {
            int count = 0;
            for (Leg leg : topology.turnoutUsers(turnout)) {
                Placement placement = board.at(leg);
                for (LegOption.TurnoutUse use : placement.option().turnouts()) {
                    if (use.turnoutNumber() == turnout) {
                        passes[count++] = TurnoutPass.packed(
                                topology.period.wrap(placement.startS() + use.timeS()), use.setting());
                    }
                }
            }
            movements += TurnoutPass.movements(passes, count);
        }
        return movements * topology.weight(Rule.TURNOUT_MOVEMENTS);
    }

    long fleetPenalty(long[] unitSeconds) {
        long units = 0;
        for (long seconds : unitSeconds) {
            units += topology.problem.unitsFor(seconds);
        }
        return units * topology.weight(Rule.FLEET_SIZE);
    }
}
