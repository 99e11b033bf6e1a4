package org.clockface.solver.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import org.clockface.constraints.condition.TimeWindow;
import org.clockface.constraints.model.Leg;
import org.clockface.constraints.model.Link;
import org.clockface.constraints.model.Placement;
import org.clockface.constraints.model.Stay;
import org.clockface.domain.units.Period;

/** The changes that the search tries. Each disturbs the pattern round one leg, and re-times what it disturbed. */
final class Moves {
    /** Each kind with its share of the tries. */
    enum Kind {
        LEG(15),
        TRAIN(15),
        NEIGHBOURS(15),
        PLATFORMS(10),
        TURNROUNDS(10),
        CIRCUIT(3),
        EXCHANGE(25),
        RELOCATE(7),
        GROUP(3);

        private final double share;

        Kind(double share) {
            this.share = share;
        }
    }

    /** How far a re-timing may move a leg; one is drawn for each move. */
    private static final int[] RADII_S = {45, 120, 120, 300};

    private static final int REMATCH_ODDS = 6;
    private static final int MOST_RESTORED = 4;
    private static final int LONGEST_PULL = 4;
    private static final double RELINK_NOISE = 0.1;

    private final Topology topology;
    private final Period period;
    private final Board board;
    private final SplittableRandom random;
    private final Retimer retimer;
    private final Turnrounds turnrounds;
    private final PathExchange exchange;
    private final Replatformer replatformer;
    private final LegSet lifted;
    private double noise;

    Moves(Topology topology, Board board, Prices prices, SplittableRandom random) {
        this.topology = topology;
        this.period = topology.period;
        this.board = board;
        this.random = random;
        retimer = new Retimer(topology, board, prices, random);
        turnrounds = new Turnrounds(topology, board, random);
        exchange = new PathExchange(topology, board, random);
        replatformer = new Replatformer(topology, board, prices, random);
        lifted = new LegSet(topology.legCount());
    }

    long work() {
        return retimer.work();
    }

    /** Gives every stay a platform, and every leg a time near its present one, a few at a time. */
    void sweep(double randomness) {
        noise = randomness;
        for (Link link : topology.problem.links()) {
            lifted.clear();
            liftEnds(link);
            retimer.retime(lifted.members(), new Retimer.Scope(RADII_S[0], true, true), noise);
            keepTies();
        }
    }

    /** Changes the board round a leg. The randomness is in points. */
    void make(Leg focus, double randomness) {
        disturb(focus, randomness);
        retimeLifted();
    }

    /** The first half of a move: shifts and relinks, and chooses the legs to lift. */
    void disturb(Leg focus, double randomness) {
        noise = randomness;
        lifted.clear();
        switch (anyKind()) {
            case LEG -> liftWithLinked(focus);
            case TRAIN -> liftTrain(focus);
            case NEIGHBOURS -> liftNeighbours(focus);
            case PLATFORMS ->
                replatformer.inTheWay(focus).ifPresentOrElse(other -> evict(other, focus), () -> liftStays(focus));
            case TURNROUNDS -> swapTurnrounds(focus);
            case CIRCUIT -> tightenCircuit(focus);
            case EXCHANGE -> relink(exchange.exchange(focus));
            case RELOCATE -> relocate(focus);
            case GROUP -> shiftGroup(focus);
        }
    }

    /** Puts a train of an existing timetable back, with some of the moved trains that it meets. Nothing is lifted. */
    void restore(Leg focus, double randomness) {
        noise = randomness;
        lifted.clear();
        Leg next = focus;
        for (int trains = 1 + random.nextInt(MOST_RESTORED); trains > 0; trains--) {
            FormerPattern.restore(topology, board, topology.family(next));
            FormerPattern.restore(topology, board, topology.ties.follow(board, topology.family(next)));
            List<Leg> moved = topology.neighbours(any(topology.family(next))).stream()
                    .filter(leg -> FormerPattern.hasMoved(topology, board.at(leg)))
                    .toList();
            if (moved.isEmpty()) {
                return;
            }
            next = any(moved);
        }
    }

    /**
     * Moves the whole interval group of a turnround's departure to make it as short as it may be, and finds all new stock.
     *
     * @param repacks whether its termini then give out all their platforms afresh, in place of a re-timing
     */
    void tightenGroup(Link link, boolean repacks) {
        noise = 0;
        lifted.clear();
        List<Leg> moved = exchange.shiftGroup(
                board.departureOf(link), link.minS() - board.stay(link).waitS());
        lifted.addAll(moved);
        lifted.addAll(topology.ties.follow(board, moved));
        for (Leg leg : moved) {
            turnrounds.at(leg).forEach(turnrounds::rematch);
        }
        if (repacks) {
            moved.stream()
                    .flatMap(leg -> turnrounds.at(leg).stream())
                    .collect(Collectors.toMap(Link::location, each -> each, (one, other) -> one, LinkedHashMap::new))
                    .values()
                    .forEach(replatformer::repack);
        } else {
            moved.forEach(leg -> turnrounds.at(leg).forEach(this::liftEnds));
            retimeLifted();
        }
    }

    /** Re-times the legs that the last change has put in trouble. False if it has already had the freedom to. */
    boolean repair(List<Leg> troubled) {
        List<Leg> others =
                troubled.stream().filter(leg -> !lifted.contains(leg)).toList();
        if (others.isEmpty()) {
            return false;
        }
        lifted.clear();
        others.forEach(this::liftTrain);
        retimeLifted();
        return true;
    }

    void retimeLifted() {
        retimer.retime(
                lifted.members(),
                new Retimer.Scope(RADII_S[random.nextInt(RADII_S.length)], random.nextInt(4) == 0, true),
                noise);
        keepTies();
    }

    /** Trains tied to the lifted ones take their times, and then all find the best platforms for those times. */
    private void keepTies() {
        replatformer.mend(topology.ties.follow(board, lifted.members()));
    }

    private Kind anyKind() {
        double left = random.nextDouble()
                * Arrays.stream(Kind.values()).mapToDouble(kind -> kind.share).sum();
        for (Kind kind : Kind.values()) {
            left -= kind.share;
            if (left < 0) {
                return kind;
            }
        }
        return Kind.LEG;
    }

    private <T> T any(List<T> values) {
        return values.get(random.nextInt(values.size()));
    }

    private List<Link> linksOf(Leg leg) {
        List<Link> links = new ArrayList<>(board.linksIn(leg));
        links.addAll(topology.linksOut(leg));
        return links;
    }

    /** Both ends of a link, and the other portion's, since they can only change platform together. */
    private void liftEnds(Link link) {
        Leg departure = board.departureOf(link);
        lifted.add(link.arrival());
        lifted.add(departure);
        topology.linksOut(link.arrival()).forEach(sibling -> lifted.add(board.departureOf(sibling)));
        board.linksIn(departure).forEach(sibling -> lifted.add(sibling.arrival()));
    }

    private void liftWithLinked(Leg leg) {
        lifted.add(leg);
        linksOf(leg).forEach(this::liftEnds);
    }

    private void liftTrain(Leg leg) {
        for (Leg member : topology.family(leg)) {
            lifted.add(member);
            turnrounds.at(member).stream()
                    .filter(link -> member.equals(leg) || random.nextBoolean())
                    .forEach(this::liftEnds);
        }
    }

    /** The leg's train and one or two that run close to it, so that they can change order. */
    private void liftNeighbours(Leg focus) {
        int reachS = any(List.of(0, 30, 120));
        Placement placed = board.at(focus);
        List<Leg> close = new ArrayList<>();
        for (Leg other : topology.neighbours(focus)) {
            int[] bounds = topology.problem
                    .conflicts()
                    .forbidden(placed, other.serviceLeg(), board.at(other).option());
            for (int i = 0; i < bounds.length && !other.equals(focus); i += 2) {
                if (period.outside(board.at(other).startS() - placed.startS(), bounds[i], bounds[i + 1]) <= reachS) {
                    close.add(other);
                }
            }
        }
        liftTrain(focus);
        for (int i = random.nextInt(2); i < 2 && !close.isEmpty(); i++) {
            liftTrain(any(close));
        }
    }

    /** A stay of the leg, and some others at the same station, so that they can change platforms. */
    private void liftStays(Leg focus) {
        lifted.add(focus);
        List<Link> links = linksOf(focus);
        if (!links.isEmpty()) {
            Link link = any(links);
            liftEnds(link);
            Stay stay = board.stay(link);
            int reachS = Math.max(0, stay.waitS()) + link.reoccupationS() + RADII_S[RADII_S.length - 1];
            List<Link> close = topology.linksAt(link.location()).stream()
                    .filter(other -> period.distance(
                                    board.at(other.arrival()).arrivalS(),
                                    stay.arrival().arrivalS())
                            <= reachS)
                    .toList();
            for (int i = random.nextInt(3); i < 3; i++) {
                liftEnds(any(close));
            }
        }
    }

    /** Frees a platform for a leg by moving another train elsewhere in the period. */
    private void evict(Leg other, Leg focus) {
        board.shift(topology.family(other), random.nextInt(period.seconds()));
        relink(topology.family(other));
        lifted.add(focus);
    }

    private void swapTurnrounds(Leg focus) {
        List<Link> links = turnrounds.at(focus);
        links = links.isEmpty()
                ? topology.family(focus).stream()
                        .flatMap(leg -> turnrounds.at(leg).stream())
                        .toList()
                : links;
        if (links.isEmpty()) {
            liftTrain(focus);
            return;
        }
        Link link = any(links);
        if (random.nextInt(REMATCH_ODDS) == 0) {
            turnrounds.rematch(link).forEach(this::liftEnds);
        } else {
            // Negative noise flatters each swap, so that one is tried even where the present turnround looks best.
            turnrounds.improve(link, -RELINK_NOISE * 3).ifPresent(this::liftEnds);
        }
        liftEnds(link);
    }

    /**
     * Pulls the next few trains of a circuit forward to their shortest turnrounds. Where that gathers a whole period of
     * waiting in the last one, a unit is saved.
     */
    private void tightenCircuit(Leg focus) {
        List<Leg> family = topology.family(focus);
        liftTrain(focus);
        for (int trains = random.nextInt(1, LONGEST_PULL + 1); trains > 0; trains--) {
            Optional<Link> onward = family.stream()
                    .flatMap(leg -> topology.linksOut(leg).stream())
                    .filter(link -> link.kind() == Link.Kind.TURNROUND)
                    .findFirst();
            if (onward.isEmpty()) {
                return;
            }
            liftEnds(onward.get());
            family = topology.family(board.departureOf(onward.get()));
            if (family.contains(focus) || exchange.holdsFullPath(family.get(0))) {
                return;
            }
            board.shift(family, onward.get().minS() - board.stay(onward.get()).waitS());
            lifted.addAll(family);
            family.forEach(leg -> turnrounds.at(leg).forEach(this::liftEnds));
        }
    }

    /** Lets a train find its best time in the whole period, and then finds it stock. */
    private void relocate(Leg focus) {
        List<Leg> family = topology.family(focus);
        if (exchange.holdsFullPath(focus)) {
            relink(exchange.exchange(focus));
            return;
        }
        if (random.nextBoolean()) {
            board.shift(family, random.nextInt(period.seconds()));
        }
        retimer.retime(family, new Retimer.Scope(period.seconds() / 8, false, false), noise);
        relink(family);
    }

    /** Moves trains that a rule ties together: an interval group, or every path of a full corridor. */
    private void shiftGroup(Leg focus) {
        int shiftS = random.nextBoolean() ? random.nextInt(period.seconds()) : random.nextInt(-120, 121);
        for (Topology.Role role : topology.roles(focus)) {
            if (role.condition() instanceof TimeWindow window
                    && window.shiftIntoWindowS(board.timeOf(role.event())) != 0) {
                shiftS = window.shiftIntoWindowS(board.timeOf(role.event()));
                if (random.nextBoolean()) {
                    board.shift(topology.problem.legs(), shiftS);
                    return;
                }
            }
        }
        relink(exchange.shiftGroup(focus, shiftS));
    }

    /** Lifts legs that have moved in time, after finding their trains the turnrounds that now suit them. */
    private void relink(List<Leg> moved) {
        lifted.addAll(moved);
        lifted.addAll(topology.ties.follow(board, moved));
        for (Leg leg : List.copyOf(lifted.members())) {
            for (Link link : turnrounds.at(leg)) {
                turnrounds.improve(link, RELINK_NOISE).ifPresent(this::liftEnds);
                liftEnds(link);
            }
        }
    }
}
