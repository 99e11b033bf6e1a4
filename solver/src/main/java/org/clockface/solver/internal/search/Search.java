package org.clockface.solver.internal.search;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import java.util.SplittableRandom;
import org.clockface.constraints.Pattern;
import org.clockface.constraints.model.Problem;
import org.clockface.solver.internal.Model;
import org.jspecify.annotations.Nullable;

/**
 * The whole search of one solver, a move at a time. It goes in episodes, each of which anneals an outline and then the
 * detail. Brief episodes seek any valid pattern, starting afresh when one sticks; then long ones seek a good pattern.
 */
public final class Search implements Model.Annealing<Pattern> {
    /** The share of the schedule after which the brief episodes give way, even if they have found nothing. */
    private static final double BRIEF_SHARE = 0.3;

    private static final int BRIEF_OUTLINE_WORK_PER_LEG = 200_000;
    private static final int BRIEF_WORK_PER_LEG = 1_000_000;
    private static final int EPISODES = 2;
    private static final double OUTLINE_SHARE = 0.4;

    private final Topology topology;
    private final SplittableRandom random;
    private final Hindrance hindrance;

    private Outline outline;
    private @Nullable Annealer annealer;
    private int restarts;
    private int episode;
    private double episodeFrom;
    private long earlierWork;
    private Annealer.Best best;

    public Search(Problem problem, long seed) {
        topology = new Topology(problem);
        random = new SplittableRandom(seed);
        Board sketch = Sketch.draw(topology, random);
        hindrance = new Hindrance(topology, sketch);
        outline = new Outline(topology, sketch, hindrance, random);
        best = new Annealer.Best(sketch, Long.MAX_VALUE, Long.MAX_VALUE);
    }

    @Override
    public void step(double done) {
        if (episode == 0) {
            seekValid(done);
        } else {
            seekGood(done);
        }
        if (annealer != null && annealer.best().isBetterThan(best)) {
            best = annealer.best();
        }
    }

    private void seekValid(double done) {
        double workPerLeg = (double) (work() - earlierWork) / topology.legCount() / (1 + restarts);
        double outlined = Math.max(done / BRIEF_SHARE / OUTLINE_SHARE, workPerLeg / BRIEF_OUTLINE_WORK_PER_LEG);
        if (annealer == null && outlined < 1) {
            outline.step(outlined);
        } else if (annealer == null || (!hasValid() && done < BRIEF_SHARE && workPerLeg < BRIEF_WORK_PER_LEG)) {
            detail().step(Climate.urgent());
        } else if (!hasValid() && done < BRIEF_SHARE * OUTLINE_SHARE) {
            restarts++;
            startAfresh();
        } else {
            startEpisode(done);
        }
    }

    private void seekGood(double done) {
        double share = (done - episodeFrom) * (EPISODES - episode + 1) / (1 - episodeFrom);
        if (share < OUTLINE_SHARE) {
            outline.step(share / OUTLINE_SHARE);
        } else if (share < 1 || episode == EPISODES) {
            detail().step(Climate.cooling((share - OUTLINE_SHARE) / (1 - OUTLINE_SHARE)));
        } else {
            startEpisode(done);
        }
    }

    private Annealer detail() {
        if (annealer == null) {
            annealer = new Annealer(topology, outline.result(), random);
        }
        return annealer;
    }

    private void startEpisode(double done) {
        episode++;
        episodeFrom = done;
        startAfresh();
    }

    private void startAfresh() {
        earlierWork = work();
        annealer = null;
        outline = new Outline(topology, Sketch.draw(topology, random), hindrance, random);
    }

    @Override
    public long work() {
        return earlierWork + outline.work() + (annealer == null ? 0 : annealer.work());
    }

    @Override
    public boolean hasValid() {
        return best.hardS() == 0;
    }

    public long bestHardS() {
        return best.hardS();
    }

    public long bestSoft() {
        return best.soft();
    }

    @Override
    public Pattern best() {
        return new Pattern(
                topology.problem, best.board().placements(), best.board().departures());
    }

    @Override
    public void writeBest(ScoreDirector<Pattern> director) {
        Pattern working = director.getWorkingSolution();
        working.legs().forEach(plan -> plan.place(best.board().at(plan.leg()), director));
        working.links().forEach(plan -> plan.form(best.board().departureOf(plan.link()), director));
    }
}
