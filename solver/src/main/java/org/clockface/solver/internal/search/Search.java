package org.clockface.solver.internal.search;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.SplittableRandom;
import org.clockface.constraints.Pattern;
import org.clockface.constraints.model.Problem;
import org.clockface.domain.rules.Rule;
import org.clockface.solver.internal.Model;
import org.jspecify.annotations.Nullable;

/**
 * The whole search of one solver, a move at a time. It goes in episodes, each of which anneals an outline and then the
 * detail. Brief episodes seek any valid pattern, starting afresh when one sticks; then long ones seek a good pattern.
 */
public final class Search implements Model.Annealing<Pattern> {
    private static final int BRIEF_OUTLINE_WORK_PER_LEG = 200_000;
    private static final int BRIEF_WORK_PER_LEG = 1_000_000;
    /** Each brief episode that sticks is followed by one this many times as long. */
    private static final int GROWTH = 2;
    /** Every other brief episode all but ignores the soft rules, since every valid pattern may be far from what they want. */
    private static final double FAINT = 0.03;

    /** After this share of the schedule, there is no time left to start afresh. */
    private static final double LAST_FRESH_START = 0.4;
    /** A long episode should take this many times as long as it took to find a valid pattern. */
    private static final int LONG_OVER_BRIEF = 4;

    private static final int MOST_LONG_EPISODES = 2;
    private static final double OUTLINE_SHARE = 0.4;

    private static final double TIGHTENING = 0.97;
    private static final int TIGHTENING_ROUNDS = 2;

    private final Topology topology;
    private final SplittableRandom random;
    private final Hindrance hindrance;

    private Outline outline;
    private @Nullable Annealer annealer;
    private long briefScale = 1;
    private double softShare;
    private boolean brief = true;
    private boolean tightened;
    private int episodesLeft;
    private double episodeFrom;
    private double outlineShare = OUTLINE_SHARE;
    private long earlierWork;
    private Annealer.Best best;

    public Search(Problem problem, long seed) {
        this(problem, seed, 1);
    }

    /** @param firstSoftShare how much the soft rules count in the first episode */
    Search(Problem problem, long seed, double firstSoftShare) {
        softShare = firstSoftShare;
        topology = new Topology(problem);
        random = new SplittableRandom(seed);
        Board sketch = Sketch.draw(topology, random);
        hindrance = new Hindrance(topology, sketch);
        outline = new Outline(topology, sketch, hindrance, softShare, random);
        best = new Annealer.Best(sketch, Long.MAX_VALUE, Long.MAX_VALUE);
    }

    @Override
    public void step(double done) {
        if (brief) {
            seekValid(done);
        } else {
            seekGood(done);
        }
        if (annealer != null && annealer.best().isBetterThan(best)) {
            best = annealer.best();
        }
        if (done >= TIGHTENING && !tightened && hasValid()) {
            tightened = true;
            seekSmallerFleet();
        }
    }

    /** What a planner would draw first: even intervals, short turnrounds, and platforms in turn. It suits a full terminus. */
    private void tryTextbook() {
        SplittableRandom own = new SplittableRandom(0);
        Annealer plain = Annealer.asItStands(topology, Sketch.draw(topology, own), own);
        plain.tightenTurnrounds();
        if (plain.best().isBetterThan(best)) {
            best = plain.best();
        }
    }

    /** A unit that is saved only with no second to spare is a needle that annealing seldom finds, so it is tried for directly. */
    private void seekSmallerFleet() {
        Annealer tight = Annealer.asItStands(topology, best.board().copy(), new SplittableRandom(0));
        for (int round = 0; round < TIGHTENING_ROUNDS; round++) {
            tight.tightenTurnrounds();
        }
        if (tight.best().hardS() == 0 && tight.best().soft() < best.soft() - topology.weight(Rule.FLEET_SIZE) / 2) {
            best = tight.best();
        }
    }

    private void seekValid(double done) {
        double workPerLeg = (double) (work() - earlierWork) / topology.legCount() / briefScale;
        double outlined = Math.max(
                (done - episodeFrom) / (1 - episodeFrom) / OUTLINE_SHARE, workPerLeg / BRIEF_OUTLINE_WORK_PER_LEG);
        if (annealer == null && outlined < 1) {
            outline.step(outlined);
        } else if (hasValid()) {
            startLongEpisodes(done);
        } else if (workPerLeg > BRIEF_WORK_PER_LEG && done < LAST_FRESH_START) {
            if (briefScale == 1) {
                tryTextbook();
            }

            briefScale *= GROWTH;
            softShare = softShare > FAINT ? FAINT : 1;
            startAfresh(done);
        } else {
            detail().step(Climate.urgent(softShare));
        }
    }

    /** Where the valid pattern took too long to find for a fresh start to pay, the rest of the schedule refines it. */
    private void startLongEpisodes(double done) {
        brief = false;
        softShare = 1;
        episodesLeft = (int) Math.max(1, Math.min(MOST_LONG_EPISODES, (1 - done) / (LONG_OVER_BRIEF * done)));
        if (done < LAST_FRESH_START) {
            startAfresh(done);
        } else {
            episodeFrom = done;
            outlineShare = 0;
        }
    }

    private void seekGood(double done) {
        double share = (done - episodeFrom) * episodesLeft / (1 - episodeFrom);
        if (share < outlineShare) {
            outline.step(share / outlineShare);
        } else if (share < 1 || episodesLeft == 1) {
            detail().step(Climate.cooling((share - outlineShare) / (1 - outlineShare)));
        } else {
            episodesLeft--;
            startAfresh(done);
        }
    }

    private Annealer detail() {
        if (annealer == null) {
            annealer = new Annealer(topology, outline.result(), random);
        }
        return annealer;
    }

    private void startAfresh(double done) {
        episodeFrom = done;
        earlierWork = work();
        annealer = null;
        outline = new Outline(topology, Sketch.draw(topology, random), hindrance, softShare, random);
    }

    @Override
    public long work() {
        return earlierWork + outline.work() + (annealer == null ? 0 : annealer.work());
    }

    @Override
    public boolean hasValid() {
        return best.hardS() == 0;
    }

    Annealer.Best found() {
        return best;
    }

    public long bestHardS() {
        return best.hardS();
    }

    public long bestSoft() {
        return best.soft();
    }

    @Override
    public Pattern best() {
        return best.pattern(topology.problem);
    }

    @Override
    public void writeBest(ScoreDirector<Pattern> director) {
        best.writeTo(director);
    }
}
