package org.clockface.solver.internal.events;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.clockface.constraints.events.EventSchedule;
import org.clockface.domain.events.EventNetwork;
import org.clockface.solver.internal.Model;

/** Anneals an event network, a sweep over its trains at a time. */
final class EventSearch implements Model.Annealing<EventSchedule> {
    // Temperatures and prices are multiples of how much a typical train's cost varies round the period.
    private static final double HOT = 0.6;
    private static final double COLD = 0.04;
    private static final double PRICE = 0.5;
    private static final double GROWTH = 0.1;
    private static final double DECAY = 0.01;
    private static final double GROUP_SHARE = 0.3;
    private static final double QUENCH = 0.98;
    private static final int CUTS = 4;

    private final EventNetwork network;
    private final Graph graph;
    private final SplittableRandom random;
    private final Timing timing;
    private final List<Tree> trains;
    private final List<List<Tree>> pieces = new ArrayList<>();
    private final TreeRetimer retimer;
    private final GroupShifter shifter;
    private final double unit;

    private int[] best;
    private long bestHard = Long.MAX_VALUE;
    private long bestSoft = Long.MAX_VALUE;
    private long work;

    EventSearch(EventNetwork network, Graph graph, long seed) {
        this.network = network;
        this.graph = graph;
        random = new SplittableRandom(seed);
        timing = new Timing(graph);
        trains = Forest.trains(graph);
        for (Tree train : trains) {
            pieces.add(IntStream.range(0, train.chords.length > 0 ? CUTS : 0)
                    .boxed()
                    .flatMap(cut -> Forest.chordless(graph, train, random).stream())
                    .toList());
            int position = random.nextInt(graph.period);
            IntStream.range(0, train.size())
                    .forEach(i -> timing.times[train.nodes[i]] = (position + train.offsets[i]) % graph.period);
        }
        Boltzmann boltzmann = new Boltzmann(graph.period, random);
        retimer = new TreeRetimer(timing, boltzmann);
        shifter = new GroupShifter(timing, trains, boltzmann, random);
        unit = Math.max(
                1,
                trains.stream()
                        .mapToDouble(this::variation)
                        .filter(variation -> variation > 0)
                        .average()
                        .orElseGet(this::meanWeight));
        Arrays.fill(timing.prices, (long) (PRICE * unit) + 1);
        best = timing.times.clone();
    }

    /** The standard deviation of a train's cost if the trains round it had random times. */
    private double variation(Tree train) {
        return Math.sqrt(Arrays.stream(train.slopes)
                                .mapToDouble(slope -> (double) slope * slope)
                                .sum()
                        / 12)
                * graph.period;
    }

    private double meanWeight() {
        return Arrays.stream(graph.weight).average().orElse(0) * graph.period / 10;
    }

    @Override
    public void step(double done) {
        double temperature = done > QUENCH ? 0 : unit * HOT * StrictMath.pow(COLD / HOT, done);
        for (int train = 0; train < trains.size(); train++) {
            work += retimer.retime(trains.get(train), temperature);
            List<Tree> parts = pieces.get(train);
            if (!parts.isEmpty()) {
                work += retimer.retime(parts.get(random.nextInt(parts.size())), temperature);
            }
            if (random.nextDouble() < GROUP_SHARE) {
                work += shifter.shift(train, temperature);
            }
        }
        review();
    }

    /** Keeps the best timing, and makes the arcs that are still broken dearer. */
    private void review() {
        long hard = 0;
        long soft = 0;
        long least = (long) (PRICE * unit) + 1;
        for (int arc = 0; arc < graph.arcs(); arc++) {
            int slack = graph.slack(arc, timing.times);
            soft += graph.weight[arc] * slack;
            if (slack > graph.span[arc]) {
                hard += Math.min(slack - graph.span[arc], graph.period - slack);
                timing.prices[arc] += (long) (GROWTH * unit) + 1;
            } else if (timing.prices[arc] > least) {
                timing.prices[arc] -= (long) (DECAY * (timing.prices[arc] - least)) + 1;
            }
        }
        work += 2L * graph.arcs() + 100;
        if (hard < bestHard || (hard == bestHard && soft < bestSoft)) {
            best = timing.times.clone();
            bestHard = hard;
            bestSoft = soft;
        }
    }

    @Override
    public long work() {
        return work;
    }

    @Override
    public boolean hasValid() {
        return bestHard == 0;
    }

    @Override
    public EventSchedule best() {
        return new EventSchedule(network, graph.eventTimes(best));
    }

    @Override
    public void writeBest(ScoreDirector<EventSchedule> director) {
        List<Integer> times = graph.eventTimes(best);
        director.getWorkingSolution().events().forEach(event -> event.place(times.get(event.index()), director));
    }
}
