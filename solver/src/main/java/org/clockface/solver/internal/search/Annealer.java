package org.clockface.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.Placement;
import org.clockface.constraints.model.Problem;
import org.clockface.domain.rules.Rule;

/**
 * Simulated annealing (Kirkpatrick, Gelatt and Vecchi, <i>Optimization by Simulated Annealing</i>, 1983) over moves that
 * re-time whole chains of legs. It depends on its seed and on the shares of the schedule that it is told, and on nothing
 * else.
 */
public final class Annealer {
    private static final double HOT = 100;
    private static final double COLD = 3;
    private static final double NOISE = 0.5;
    private static final double FOCUS = 0.6;
    private static final int REPAIRS = 2;
    private static final int REPAIRABLE = 6;
    private static final int REVIEW = 50;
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
    private long steps;
    private long tallyWork;

    private Board best;
    private long bestHardS;
    private long bestSoft;

    public Annealer(Problem problem, long seed) {
        topology = new Topology(problem);
        random = new SplittableRandom(seed);
        prices = new Prices(topology);
        tallier = new Tallier(topology, prices);
        changed = new LegSet(topology.legCount());
        everything = new LegSet(topology.legCount());
        everything.addAll(problem.legs());
        trial = Sketch.draw(topology, random);
        accepted = trial.copy();
        moves = new Moves(topology, trial, prices, random);
        moves.placeAll(prices.unit());
        accepted.adopt(trial);

        Tally whole = tallier.tally(accepted, everything);
        unitSeconds = whole.unitSeconds;
        hardS = whole.hardS;
        soft = whole.soft
                + tallier.fleetPenalty(unitSeconds)
                + tallier.turnoutPenalty(accepted, tallier.turnoutsOf(everything, accepted, accepted));
        best = accepted.copy();
        bestHardS = hardS;
        bestSoft = soft;
    }

    /** Tries one move at the temperature for a share, from 0 to 1, of the schedule. */
    public void step(double done) {
        if (steps++ % Math.max(REVIEW, topology.legCount() / 4) == 0) {
            review();
        }
        double temperature = prices.unit() * HOT * Math.pow(COLD / HOT, done);
        double allowance = -temperature * Math.log(random.nextDouble());
        boolean focused = !troubled.isEmpty() && random.nextDouble() < FOCUS;
        List<Leg> among = focused ? troubled : topology.problem.legs();

        moves.make(among.get(random.nextInt(among.size())), NOISE * temperature);

        if (!judge(allowance)) {
            trial.adopt(accepted);
        }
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
            if (softRise + hardRise
                    <= allowance
                            + 2.0
                                    * topology.weight(Rule.TURNOUT_MOVEMENTS)
                                    * changed.members().size()) {
                BitSet turnouts = tallier.turnoutsOf(changed, accepted, trial);
                softRise += tallier.turnoutPenalty(trial, turnouts) - tallier.turnoutPenalty(accepted, turnouts);
                if (softRise + hardRise <= allowance) {
                    accept(after.hardS - before.hardS, softRise, newUnitSeconds);
                    return true;
                }
            }
            boolean hopeful = softRise - before.hardPrice <= allowance && after.troubledLegs.size() <= REPAIRABLE;
            if (repairs == REPAIRS || !hopeful || !moves.repair(after.troubledLegs)) {
                return false;
            }
        }
    }

    private void accept(long hardRiseS, long softRise, long[] newUnitSeconds) {
        accepted.adopt(trial);
        hardS += hardRiseS;
        soft += softRise;
        System.arraycopy(newUnitSeconds, 0, unitSeconds, 0, unitSeconds.length);
        if (hardS < bestHardS || (hardS == bestHardS && soft < bestSoft)) {
            best = accepted.copy();
            bestHardS = hardS;
            bestSoft = soft;
        }
    }

    /** Finds what is still in trouble, to aim moves at it and to raise its price. */
    private void review() {
        Tally whole = hardS == 0 ? new Tally(0) : tallier.tally(accepted, everything);
        prices.adapt(whole);
        List<Leg> legs = new ArrayList<>(whole.troubledLegs);
        whole.troubledConditions.forEach(
                index -> topology.problem.conditions().get(index).events().forEach(event -> legs.add(event.leg())));
        troubled = legs;
    }

    /** Grows with the computing done, and is the same on every machine. */
    public long work() {
        return moves.work() + tallyWork;
    }

    public boolean hasValid() {
        return bestHardS == 0;
    }

    public long bestHardS() {
        return bestHardS;
    }

    public long bestSoft() {
        return bestSoft;
    }

    public List<Placement> bestPlacements() {
        return best.placements();
    }

    public List<Leg> bestDepartures() {
        return best.departures();
    }
}
