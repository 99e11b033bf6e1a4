package org.clockface.solver.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.clockface.constraints.PatternConstraints;
import org.clockface.constraints.condition.Condition;
import org.clockface.constraints.condition.Event;
import org.clockface.constraints.model.Hold;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.LegOption;
import org.clockface.constraints.model.Link;
import org.clockface.constraints.model.Placement;
import org.clockface.constraints.model.Stay;
import org.clockface.domain.units.Period;
import org.jspecify.annotations.Nullable;

/** Prices the start times of a leg in a chain against everything that stays where it is. */
final class Surroundings {
    /** Conditions are measured this far apart, and in between only where they are not a straight line. */
    private static final int SAMPLE_STEP_S = 64;

    private static final int OFF_STEP_S = 36_000;

    /** A condition's price for each time of one of its events. */
    private record Priced(Event event, CostRow row) {}

    private final Topology topology;
    private final Board board;
    private final Prices prices;
    private final Predicate<Leg> lifted;
    private final Predicate<Link> binds;
    private final Period period;
    private final RiskPrices risks;

    private final List<List<Hold>> holdsByTrack = new ArrayList<>();
    private final BitSet holdsKnown = new BitSet();
    private final List<Placement> rivals = new ArrayList<>();
    private final List<Priced> conditions = new ArrayList<>();
    private final List<Link> looseLinks = new ArrayList<>();
    private List<Stage> chain = List.of();

    Surroundings(Topology topology, Board board, Prices prices, Predicate<Leg> lifted, Predicate<Link> binds) {
        this.topology = topology;
        this.board = board;
        this.prices = prices;
        this.lifted = lifted;
        this.binds = binds;
        period = topology.period;
        risks = new RiskPrices(topology);
    }

    void enter(List<Stage> stages) {
        chain = stages;
        holdsKnown.clear();
    }

    /** Gathers what matters to one stage, for {@link #addPrices} to use on each of its options. */
    void focus(int index, Supplier<CostRow> rows) {
        Stage stage = chain.get(index);
        rivals.clear();
        conditions.clear();
        looseLinks.clear();
        if (stage.fixed) {
            return;
        }
        Leg leg = stage.leg;
        Link in = index > 0 ? stage.link : null;
        Link out = index + 1 < chain.size() ? chain.get(index + 1).link : null;
        for (Leg other : topology.neighbours(leg)) {
            if (!lifted.test(other)
                    && topology.problem
                            .conflicts()
                            .mayConflict(
                                    board.at(other),
                                    leg.serviceLeg(),
                                    stage.earliestS - risks.reachS(other, leg),
                                    stage.latestS + risks.reachS(leg, other))
                    && !onlyMeetsItself(leg, other)
                    && !onlyMeetsItself(other, leg)) {
                rivals.add(board.at(other));
            }
        }
        for (Topology.Role role : topology.roles(leg)) {
            if (!role.event().equals(stage.anchor)) {
                conditions.add(new Priced(role.event(), price(role, stage, rows.get())));
            }
        }
        addLoose(board.linksIn(leg), in);
        addLoose(topology.linksOut(leg), out);
    }

    /** A clash between linked legs is likely the excused one. The tally judges the rare others. */
    private boolean onlyMeetsItself(Leg arrival, Leg departure) {
        for (Link link : topology.linksOut(arrival)) {
            if (binds.test(link) && board.departureOf(link).equals(departure)) {
                Stay stay = board.stay(link);
                int offsetS = stay.arrival().option().runningTimeS() + link.minS();
                int[] bounds = topology.problem
                        .conflicts()
                        .forbidden(
                                stay.arrival(),
                                departure.serviceLeg(),
                                stay.departure().option());
                return bounds.length > 0 && bounds[bounds.length - 1] > offsetS;
            }
        }
        return false;
    }

    private void addLoose(List<Link> links, @Nullable Link inChain) {
        for (Link link : links) {
            if (inChain == null || link.index() != inChain.index()) {
                looseLinks.add(link);
            }
        }
    }

    private CostRow price(Topology.Role role, Stage stage, CostRow row) {
        Event event = role.event();
        Condition condition = role.condition();
        row.reset(stage.earliestS + event.earliestOffsetS(), stage.latestS + event.latestOffsetS(), 0);
        int[] timesS = board.timesOf(condition);
        IntToLongFunction amount = timeS -> {
            timesS[role.position()] = period.wrap(timeS);
            return condition.amount(timesS);
        };
        boolean hard = condition.rule().isHard();
        addPiecewise(
                row, amount, hard ? prices.factor(role.conditionIndex()) : topology.weight(condition.rule()), hard);
        return row;
    }

    /** Adds the price of an amount that is made of a few straight lines. */
    private static void addPiecewise(CostRow row, IntToLongFunction amount, double factor, boolean hard) {
        long before = amount.applyAsLong(row.firstS());
        row.addLine(row.firstS(), row.firstS(), factor * (hard ? Prices.of(before) : before), 0);
        for (int fromS = row.firstS(); fromS < row.lastS(); fromS += SAMPLE_STEP_S) {
            int toS = Math.min(row.lastS(), fromS + SAMPLE_STEP_S);
            long after = amount.applyAsLong(toS);
            new Sampler(row, amount, factor, hard).add(fromS, before, toS, after);
            before = after;
        }
    }

    private record Sampler(CostRow row, IntToLongFunction amount, double factor, boolean hard) {
        /** Covers the seconds after {@code fromS}, up to {@code toS}. */
        void add(int fromS, long before, int toS, long after) {
            int middleS = Math.floorDiv(fromS + toS, 2);
            long middle = middleS == fromS ? before : amount.applyAsLong(middleS);
            if ((middle - before) * (toS - fromS) != (after - before) * (middleS - fromS)) {
                add(fromS, before, middleS, middle);
                add(middleS, middle, toS, after);
            } else if (before > 0 || after > 0) {
                double slope = (double) (after - before) / (toS - fromS);
                double scale = hard ? factor * Prices.PER_SECOND : factor;
                double base = hard ? factor * Prices.PER_BREACH : 0;
                row.addLine(fromS + 1, after == 0 ? toS - 1 : toS, base + scale * (before + slope), scale * slope);
            }
        }
    }

    /** Adds to each start time of an option what it costs there, apart from the stays within the chain. */
    void addPrices(Leg leg, LegOption option, CostRow row) {
        for (Placement rival : rivals) {
            int[] bounds = topology.problem.conflicts().forbidden(rival, leg.serviceLeg(), option);
            for (int i = 0; i < bounds.length; i += 2) {
                row.addConflicts(
                        rival.startS() + bounds[i],
                        rival.startS() + bounds[i + 1],
                        period,
                        prices.factor(leg, rival.leg()));
                if (topology.riskWeight > 0) {
                    risks.addBuffers(leg, rival.leg(), rival.startS() + bounds[i], rival.startS() + bounds[i + 1], row);
                }
            }
        }
        for (Priced priced : conditions) {
            int offsetS = priced.event().offsetS(option);
            if (offsetS != Event.ABSENT) {
                row.add(priced.row(), offsetS);
            }
        }
        if (!option.platformUses().isEmpty()) {
            new Placement(leg, option, 0).holds().forEach(hold -> addMovingHold(hold, row));
        }
        for (Link link : looseLinks) {
            addLooseLink(link, new Placement(leg, option, 0), row);
        }
        addSteps(leg, row);
        int missedPins = leg.pinsMissedBy(option).size();
        if (missedPins > 0) {
            row.addLine(
                    row.firstS(),
                    row.lastS(),
                    prices.factor(leg, leg) * Prices.of((long) PatternConstraints.FAULT_S * missedPins),
                    0);
        }
    }

    /** A start between two time steps is dearer than any likely conflict, so that it is never the way out of one. */
    private void addSteps(Leg leg, CostRow row) {
        int stepS = leg.service().rhythm().stepS();
        if (stepS > 1) {
            double price = prices.factor(leg, leg) * Prices.of(OFF_STEP_S);
            for (int onS = row.firstS() - Math.floorMod(row.firstS(), stepS); onS < row.lastS(); onS += stepS) {
                row.addLine(Math.max(row.firstS(), onS + 1), Math.min(row.lastS(), onS + stepS - 1), price, 0);
            }
        }
    }

    /** A hold that moves with the leg, given for a start at 0. */
    private void addMovingHold(Hold hold, CostRow row) {
        for (Hold other : holdsOn(hold.trackNumber())) {
            row.addConflicts(
                    other.earliestClashS(hold),
                    other.latestClashS(hold),
                    period,
                    prices.factor(hold.leg(), other.leg()));
        }
    }

    /** A link that is not part of the chain. If its far end is not placed yet, room is kept for the shortest stay. */
    private void addLooseLink(Link link, Placement atZero, CostRow row) {
        boolean arriving = link.arrival().equals(atZero.leg());
        Leg far = arriving ? board.departureOf(link) : link.arrival();
        LegOption option = atZero.option();
        if (lifted.test(far) || !binds.test(link)) {
            if (link.holdsPlatform()) {
                addMovingHold(link.shortestHold(atZero, arriving), row);
            }
            return;
        }
        Placement other = board.at(far);
        double factor = prices.factor(atZero.leg(), far);
        boolean joinsUp = link.arrivalBerth(arriving ? option : other.option())
                == link.departureBerth(arriving ? other.option() : option);
        if (!joinsUp) {
            row.addLine(row.firstS(), row.lastS(), factor * Prices.of(PatternConstraints.FAULT_S), 0);
        }
        int earliestS =
                arriving ? other.startS() - link.maxS() - option.runningTimeS() : other.arrivalS() + link.minS();
        row.addConflicts(earliestS + link.maxS() - link.minS(), earliestS + period.seconds(), period, factor);
        risks.addSlack(link, arriving ? earliestS + link.maxS() - link.minS() : earliestS, arriving ? -1 : 1, row);
    }

    /** The holds of other stock on a platform. A stay with one end lifted still keeps its place. */
    List<Hold> holdsOn(int trackNumber) {
        if (!holdsKnown.get(trackNumber)) {
            holdsKnown.set(trackNumber);
            while (holdsByTrack.size() <= trackNumber) {
                holdsByTrack.add(List.of());
            }
            holdsByTrack.set(trackNumber, board.holdsOn(trackNumber, lifted.negate(), this::keepsItsPlace));
        }
        return holdsByTrack.get(trackNumber);
    }

    private boolean keepsItsPlace(Link link) {
        Leg departure = board.departureOf(link);
        if (lifted.test(link.arrival()) && lifted.test(departure)) {
            return false;
        }
        // The ends of a chain share their platform with the stays that lead into it and out of it.
        for (int i = 0; i < chain.size(); i++) {
            Stage stage = chain.get(i);
            if ((stage.leg.equals(link.arrival()) && (!stage.fixed || i + 1 < chain.size()))
                    || (stage.leg.equals(departure) && (!stage.fixed || i > 0))) {
                return false;
            }
        }
        return true;
    }

    double factor(Leg one, Leg other) {
        return prices.factor(one, other);
    }
}
