package org.clockface.solver.internal.search;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockface.constraints.condition.Condition;
import org.clockface.constraints.condition.PortionOrder;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.Link;

/**
 * Anneals the broad shape of a pattern: the order of trains, their intervals and their turnrounds. Trains move as rigid
 * bodies and conflicts are only estimated, which makes a move some fifty times cheaper than re-timing.
 */
final class Outline {
    // Temperatures, as multiples of the prices' unit.
    private static final double ROUGH_HOT = 400;
    private static final double ROUGH_COLD = 15;
    private static final int WORK_PER_MOVE = 1500;
    private static final int WORK_PER_MOVED_LEG = 60;

    private final Topology topology;
    private final SplittableRandom random;
    private final Prices prices;
    private final Hindrance hindrance;
    private final Board accepted;
    private final Board trial;
    private final PathExchange exchange;
    private final LegSet moved;
    private final List<Leg> heads;
    private final List<Terminus> termini = new ArrayList<>();
    /** For each leg, the conditions and termini that it bears on; termini are numbered after the conditions. */
    private final List<BitSet> termsOf = new ArrayList<>();

    private final BitSet terms = new BitSet();
    private final double[] termCosts;
    private final double[] trialCosts;
    private final double softShare;
    private long work;

    Outline(Topology topology, Board sketch, Hindrance hindrance, double softShare, SplittableRandom random) {
        this.softShare = softShare;
        this.topology = topology;
        this.random = random;
        this.hindrance = hindrance;
        prices = new Prices(topology);
        accepted = sketch.copy();
        trial = sketch.copy();
        exchange = new PathExchange(topology, trial, random);
        moved = new LegSet(topology.legCount());
        heads = topology.problem.legs().stream().map(topology::head).distinct().toList();
        for (Leg leg : topology.problem.legs()) {
            termsOf.add(new BitSet());
            // Portions move with their whole train here, so their order cannot change.
            topology.roles(leg).stream()
                    .filter(role -> !(role.condition() instanceof PortionOrder))
                    .forEach(role -> termsOf.get(leg.index()).set(role.conditionIndex()));
        }
        topology.problem.links().stream()
                .filter(link -> link.kind() == Link.Kind.TURNROUND)
                .collect(Collectors.groupingBy(Link::location, LinkedHashMap::new, Collectors.toList()))
                .values()
                .forEach(this::addTerminus);
        termCosts = IntStream.range(0, topology.problem.conditions().size() + termini.size())
                .mapToDouble(this::costOf)
                .toArray();
        trialCosts = termCosts.clone();
    }

    private void addTerminus(List<Link> turnrounds) {
        int term = topology.problem.conditions().size() + termini.size();
        termini.add(new Terminus(topology, turnrounds));
        turnrounds.forEach(link -> termsOf.get(link.arrival().index()).set(term));
        turnrounds.get(0).departures().forEach(leg -> termsOf.get(leg.index()).set(term));
    }

    long work() {
        return work;
    }

    /** The pattern so far, with turnrounds chosen to suit it. */
    Board result() {
        Board result = accepted.copy();
        new Turnrounds(topology, result, random).untangle();
        return result.copy();
    }

    /** Tries one move at the temperature for a share, from 0 to 1, of the schedule. */
    void step(double done) {
        moved.clear();
        moved.addAll(shift(heads.get(random.nextInt(heads.size()))));
        moved.addAll(topology.ties.follow(trial, moved.members()));
        work += WORK_PER_MOVE + (long) WORK_PER_MOVED_LEG * moved.members().size();
        double rise = prices.unit() * hindrance.rise(accepted, trial, moved);
        terms.clear();
        for (Leg leg : moved.members()) {
            terms.or(termsOf.get(leg.index()));
        }
        for (int term = terms.nextSetBit(0); term >= 0; term = terms.nextSetBit(term + 1)) {
            trialCosts[term] = costOf(term);
            rise += trialCosts[term] - termCosts[term];
        }
        if (rise
                <= -prices.unit()
                        * ROUGH_HOT
                        * StrictMath.pow(ROUGH_COLD / ROUGH_HOT, done)
                        * StrictMath.log(random.nextDouble())) {
            accepted.adopt(trial);
            terms.stream().forEach(term -> termCosts[term] = trialCosts[term]);
        } else {
            trial.adopt(accepted);
        }
    }

    private List<Leg> shift(Leg head) {
        int shiftS = random.nextInt(4) == 0 ? random.nextInt(topology.period.seconds()) : random.nextInt(-150, 151);
        int kind = random.nextInt(10);
        if (kind < 4) {
            return exchange.shiftGroup(head, shiftS);
        }
        if (kind < 6 || exchange.holdsFullPath(head)) {
            return exchange.exchange(head);
        }
        trial.shift(topology.family(head), shiftS);
        return topology.family(head);
    }

    private double costOf(int term) {
        List<Condition> conditions = topology.problem.conditions();
        if (term >= conditions.size()) {
            return termini.get(term - conditions.size()).cost(trial, prices.unit());
        }
        Condition condition = conditions.get(term);
        long amount = condition.amount(trial.timesOf(condition));
        return condition.rule().isHard()
                ? prices.factor(term) * Prices.of(amount)
                : softShare * topology.weight(condition.rule()) * (double) amount;
    }
}
