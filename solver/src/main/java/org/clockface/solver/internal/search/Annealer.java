package org.clockface.solver.internal.search;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.clockface.constraints.Pattern;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.Link;
import org.clockface.constraints.model.Problem;
import org.clockface.domain.rules.Rule;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, <i>Optimization by Simulated Annealing</i>, 1983) over moves that
 * re-time whole chains of legs.
 */
final class Annealer {
    /** A pattern with its seconds short and its points. */
    record Best(Board board, long hardS, long soft) {
        boolean isBetterThan(Best other) {
            return isBetter(hardS, soft, other);
        }

        Pattern pattern(Problem problem) {
            return new Pattern(problem, board.placements(), board.departures());
        }

        void writeTo(ScoreDirector<Pattern> director) {
            Pattern working = director.getWorkingSolution();
            working.legs().forEach(plan -> plan.place(board.at(plan.leg()), director));
            working.links().forEach(plan -> plan.form(board.departureOf(plan.link()), director));
        }
    }

    /** The most that re-timing is expected to win back, in the prices' unit, and where it may also end a conflict. */
    private static final double HOPE = 100;

    private static final double HOPE_IN_TROUBLE = 400;
    /** The randomness of each choice in a re-timing, as a share of the temperature. */
    private static final double NOISE = 0.5;

    private static final int FIRST_SWEEPS = 2;
    /** The share of moves that are aimed at a leg in trouble. */
    private static final double FOCUS = 0.6;

    /** In a revision, the share of other moves aimed at legs that are new or have moved, and of those that put them back. */
    private static final double REVISIT = 0.85;

    private static final double RESTORE = 0.3;

    private static final int MOST_REPAIRS = 2;
    /** A move that leaves more legs than this in trouble is not worth repairing. */
    private static final int REPAIRABLE_LEGS = 6;

    private static final int LEAST_STEPS_PER_REVIEW = 50;
    /** What it takes to tally one leg, counted as the chain solver counts. */
    private static final int WORK_PER_LEG = 2000;

    private final Topology topology;
    private final SplittableRandom random;
    private final Prices prices;
    private final Tallier tallier;
    private final Board accepted;
    private final Board trial;
    private final Moves moves;
    private final LegSet changed;
    private final LegSet everything;

    private final long[] unitSeconds;
    private long hardS;
    private long soft;
    private List<Leg> troubled = List.of();
    private List<Leg> unsettled = List.of();
    private long steps;
    private long tallyWork;

    private Best best;

    /** Starts by giving every leg of a rough pattern a platform and a time. */
    Annealer(Topology topology, Board start, SplittableRandom random) {
        this(topology, start, random, FIRST_SWEEPS);
    }

    static Annealer asItStands(Topology topology, Board start, SplittableRandom random) {
        return new Annealer(topology, start, random, 0);
    }

    private Annealer(Topology topology, Board start, SplittableRandom random, int sweeps) {
        this.topology = topology;
        this.random = random;
        prices = new Prices(topology);
        tallier = new Tallier(topology, prices);
        changed = new LegSet(topology.legCount());
        everything = new LegSet(topology.legCount());
        everything.addAll(topology.problem.legs());
        trial = start;
        accepted = trial.copy();
        moves = new Moves(topology, trial, prices, random);
        for (int i = 0; i < sweeps; i++) {
            moves.sweep(prices.unit());
        }
        accepted.adopt(trial);

        Tally whole = tallier.tally(accepted, everything);
        unitSeconds = whole.unitSeconds;
        hardS = whole.hardS;
        soft = whole.soft
                + tallier.fleetPenalty(unitSeconds)
                + tallier.turnoutPenalty(accepted, tallier.turnoutsOf(everything, accepted, accepted));
        best = new Best(accepted.copy(), hardS, soft);
    }

    /** Tries one move. */
    void step(Climate climate) {
        if (steps++ % Math.max(LEAST_STEPS_PER_REVIEW, topology.legCount() / 4) == 0) {
            review(climate);
        }
        double temperature = prices.unit() * climate.temperature();
        double allowance = -temperature * StrictMath.log(random.nextDouble());
        boolean focused = !troubled.isEmpty() && random.nextDouble() < FOCUS;
        boolean revisits = !focused && !unsettled.isEmpty() && random.nextDouble() < REVISIT;
        List<Leg> among = focused ? troubled : revisits ? unsettled : topology.problem.legs();
        Leg focus = among.get(random.nextInt(among.size()));
        if (revisits && random.nextDouble() < RESTORE) {
            moves.restore(focus, NOISE * temperature);
        } else {
            moves.disturb(focus, NOISE * temperature);
        }
        if (isHopeless(allowance)) {
            trial.adopt(accepted);
            return;
        }
        moves.retimeLifted();
        if (!judge(allowance)) {
            trial.adopt(accepted);
        }
    }

    /** Tries each turnround at its shortest, and keeps what costs nothing. */
    void tightenTurnrounds() {
        review(new Climate(0, 1, 0));
        for (Link link : topology.problem.links()) {
            if (link.kind() == Link.Kind.TURNROUND) {
                moves.tightenGroup(link, hardS > 0);
                if (!judge(0)) {
                    trial.adopt(accepted);
                }
            }
        }
    }

    /** Whether trains have been moved so far from even intervals and the like that re-timing them could hardly pay for it. */
    private boolean isHopeless(double allowance) {
        trial.collectDifferences(accepted, changed);
        tallyWork += WORK_PER_LEG;
        double hope = troubled.stream().anyMatch(changed::contains)
                ? prices.conflictUnit() * HOPE_IN_TROUBLE
                : prices.unit() * HOPE;
        return tallier.conditionPrice(trial, changed) - tallier.conditionPrice(accepted, changed) > allowance + hope;
    }

    /** Accepts the trial if it costs no more than the allowance, at once or after re-timing the trains that it hinders. */
    private boolean judge(double allowance) {
        for (int repairs = 0; ; repairs++) {
            trial.collectDifferences(accepted, changed);
            tallyWork += (long) WORK_PER_LEG * (1 + changed.members().size());
            Tally before = tallier.tally(accepted, changed);
            Tally after = tallier.tally(trial, changed);
            long[] newUnitSeconds = unitSeconds.clone();
            Arrays.setAll(newUnitSeconds, i -> unitSeconds[i] + after.unitSeconds[i] - before.unitSeconds[i]);
            long softRise =
                    after.soft - before.soft + tallier.fleetPenalty(newUnitSeconds) - tallier.fleetPenalty(unitSeconds);
            double hardRise = after.hardPrice - before.hardPrice;
            // Turnouts are slow to count, so a move that they could hardly save is spared it.
            double turnoutSaving = 2.0
                    * topology.weight(Rule.TURNOUT_MOVEMENTS)
                    * changed.members().size();
            if (softRise + hardRise <= allowance + turnoutSaving) {
                BitSet turnouts = tallier.turnoutsOf(changed, accepted, trial);
                softRise += tallier.turnoutPenalty(trial, turnouts) - tallier.turnoutPenalty(accepted, turnouts);
                if (softRise + hardRise <= allowance) {
                    accept(after.hardS - before.hardS, softRise, newUnitSeconds);
                    return true;
                }
            }
            boolean hopeful = softRise - before.hardPrice <= allowance && after.troubledLegs.size() <= REPAIRABLE_LEGS;
            if (repairs == MOST_REPAIRS || !hopeful || !moves.repair(after.troubledLegs)) {
                return false;
            }
        }
    }

    private void accept(long hardRiseS, long softRise, long[] newUnitSeconds) {
        accepted.adopt(trial);
        hardS += hardRiseS;
        soft += softRise;
        System.arraycopy(newUnitSeconds, 0, unitSeconds, 0, unitSeconds.length);
        if (isBetter(hardS, soft, best)) {
            best = new Best(accepted.copy(), hardS, soft);
        }
    }

    /** Finds what is still in trouble, to aim moves at it and to raise its price. */
    private void review(Climate climate) {
        Tally whole = hardS == 0 ? new Tally(0) : tallier.tally(accepted, everything);
        prices.adapt(whole, climate);
        List<Leg> legs = new ArrayList<>(whole.troubledLegs);
        whole.troubledConditions.forEach(
                index -> topology.problem.conditions().get(index).events().forEach(event -> legs.add(event.leg())));
        troubled = legs;
        if (topology.problem.isRevision()) {
            unsettled = topology.problem.legs().stream()
                    .filter(leg -> leg.former().isEmpty() || FormerPattern.hasMoved(topology, accepted.at(leg)))
                    .toList();
        }
    }

    long work() {
        return moves.work() + tallyWork;
    }

    Best best() {
        return best;
    }

    private static boolean isBetter(long hardS, long soft, Best than) {
        return hardS < than.hardS() || (hardS == than.hardS() && soft < than.soft());
    }
}
