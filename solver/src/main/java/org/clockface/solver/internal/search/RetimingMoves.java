package org.clockface.solver.internal.search;

import ai.timefold.solver.core.api.score.director.ScoreDirector;
import ai.timefold.solver.core.impl.heuristic.move.AbstractMove;
import ai.timefold.solver.core.impl.heuristic.selector.move.factory.MoveIteratorFactory;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.clockface.constraints.Pattern;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.Link;
import org.clockface.constraints.model.Placement;
import org.jspecify.annotations.Nullable;

/** Offers the search's moves to Timefold's local search, which judges them by its own score. */
public final class RetimingMoves implements MoveIteratorFactory<Pattern, RetimingMoves.Retiming> {
    /** How many tries in a row may change nothing before the local search is told that it has run out of moves. */
    private static final int PATIENCE = 50;

    private @Nullable Topology topology;

    @Override
    public long getSize(ScoreDirector<Pattern> director) {
        return director.getWorkingSolution().legs().size();
    }

    @Override
    public Iterator<Retiming> createOriginalMoveIterator(ScoreDirector<Pattern> director) {
        return createRandomMoveIterator(director, new Random(0));
    }

    @Override
    public Iterator<Retiming> createRandomMoveIterator(ScoreDirector<Pattern> director, Random workingRandom) {
        Pattern pattern = director.getWorkingSolution();
        Topology known = topology == null ? new Topology(pattern.problem()) : topology;
        topology = known;
        SplittableRandom random = new SplittableRandom(workingRandom.nextLong());
        Board present = new Board(known, pattern.placements(), pattern.departures());
        Board trial = present.copy();
        Prices prices = new Prices(known);
        Moves moves = new Moves(known, trial, prices, random);
        LegSet changed = new LegSet(known.legCount());
        Supplier<Retiming> next = () -> {
            changed.clear();
            for (int tries = 0; tries < PATIENCE && changed.members().isEmpty(); tries++) {
                trial.adopt(present);
                moves.make(known.problem.legs().get(random.nextInt(known.legCount())), prices.unit());
                trial.collectDifferences(present, changed);
            }
            Map<Link, Leg> departures = new LinkedHashMap<>();
            changed.members().forEach(leg -> trial.linksIn(leg).forEach(link -> departures.put(link, leg)));
            return new Retiming(changed.members().stream().map(trial::at).toList(), departures);
        };
        return Stream.generate(next)
                .takeWhile(move -> !move.placements.isEmpty())
                .iterator();
    }

    /** New placements for some legs, and the links that lead to them. */
    public static final class Retiming extends AbstractMove<Pattern> {
        private final List<Placement> placements;
        private final Map<Link, Leg> departures;

        Retiming(List<Placement> placements, Map<Link, Leg> departures) {
            this.placements = placements;
            this.departures = departures;
        }

        @Override
        public boolean isMoveDoable(ScoreDirector<Pattern> director) {
            return true;
        }

        @Override
        protected void doMoveOnGenuineVariables(ScoreDirector<Pattern> director) {
            Pattern pattern = director.getWorkingSolution();
            placements.forEach(
                    placement -> pattern.legs().get(placement.leg().index()).place(placement, director));
            departures.forEach(
                    (link, departure) -> pattern.links().get(link.index()).form(departure, director));
        }

        @Override
        public String toString() {
            return "re-time " + placements.stream().map(Placement::leg).toList();
        }
    }
}
