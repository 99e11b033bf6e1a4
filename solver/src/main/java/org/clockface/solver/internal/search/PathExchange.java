package org.clockface.solver.internal.search;

import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.constraints.condition.CorridorOrder;
import org.clockface.constraints.condition.Event;
import org.clockface.constraints.model.Leg;
import org.clockface.domain.rules.Rule;

/**
 * Exchanges the times of whole trains. In a full corridor, moving one path by a second always breaks a rule, so this is
 * the only way to change their order.
 */
final class PathExchange {
    private final Topology topology;
    private final Board board;
    private final SplittableRandom random;

    PathExchange(Topology topology, Board board, SplittableRandom random) {
        this.topology = topology;
        this.board = board;
        this.random = random;
    }

    boolean holdsFullPath(List<Leg> legs) {
        return pathOf(legs)
                .filter(role -> ((CorridorOrder) role.condition()).isFull())
                .isPresent();
    }

    private Optional<Topology.Role> pathOf(List<Leg> legs) {
        return legs.stream()
                .flatMap(leg -> topology.roles(leg).stream())
                .filter(role ->
                        role.condition().rule() == Rule.CORRIDOR_HEADWAY && board.timeOf(role.event()) != Event.ABSENT)
                .findFirst();
    }

    /** Exchanges a leg's train with another, and returns the legs that moved. */
    List<Leg> exchange(Leg focus) {
        Optional<Topology.Role> path = pathOf(topology.family(focus));
        if (path.isEmpty()) {
            return exchangeWithNeighbour(focus);
        }
        CorridorOrder corridor = (CorridorOrder) path.get().condition();
        List<Integer> order = order(corridor);
        int one = order.indexOf(path.get().position());
        int step = random.nextBoolean() ? 1 : -1;
        int distance = random.nextInt(4) == 0 ? random.nextInt(order.size()) + 1 : random.nextInt(3) + 1;
        int other = Math.floorMod(one + step * distance, order.size());
        boolean longGaps = corridor.corridor()
                .recovery()
                .filter(recovery -> recovery.pathsPerGap() > 1)
                .isPresent();
        if (longGaps && (corridor.isSpare(order.get(one)) || corridor.isSpare(order.get(other)))) {
            // A gap stays whole if the train at one end of it exchanges with the spare path at the other.
            int inGap = corridor.isSpare(order.get(one)) ? one : other;
            one = Math.floorMod(beyondGap(corridor, order, inGap, step) - step, order.size());
            other = beyondGap(corridor, order, inGap, -step);
        }
        return exchange(corridor.events().get(order.get(one)), corridor.events().get(order.get(other)));
    }

    private static int beyondGap(CorridorOrder corridor, List<Integer> order, int from, int step) {
        int at = from;
        for (int i = 0; i < order.size() && corridor.isSpare(order.get(at)); i++) {
            at = Math.floorMod(at + step, order.size());
        }
        return at;
    }

    /** The positions of a corridor's events, in order of time. */
    private List<Integer> order(CorridorOrder corridor) {
        int[] timesS = board.timesOf(corridor);
        return IntStream.range(0, timesS.length)
                .filter(i -> timesS[i] != Event.ABSENT)
                .boxed()
                .sorted(Comparator.comparingInt(i -> timesS[i]))
                .toList();
    }

    private List<Leg> exchange(Event one, Event other) {
        return exchange(one.leg(), other.leg(), board.timeOf(other) - board.timeOf(one));
    }

    private List<Leg> exchange(Leg one, Leg other, int apartS) {
        board.shift(topology.family(one), apartS);
        board.shift(topology.family(other), -apartS);
        return Stream.concat(topology.family(one).stream(), topology.family(other).stream())
                .distinct()
                .toList();
    }

    /** Outside corridors, exchanges with a train that leaves the same place on the same tracks. */
    private List<Leg> exchangeWithNeighbour(Leg focus) {
        List<Leg> alike = topology.neighbours(focus).stream()
                .filter(other -> other.serviceLeg()
                        .from()
                        .location()
                        .equals(focus.serviceLeg().from().location()))
                .filter(other ->
                        !other.service().id().equals(focus.service().id()) && !holdsFullPath(topology.family(other)))
                .toList();
        if (alike.isEmpty()) {
            return topology.family(focus);
        }
        Leg other = alike.get(random.nextInt(alike.size()));
        return exchange(focus, other, board.at(other).startS() - board.at(focus).startS());
    }

    /**
     * Moves a group in a full corridor. Either each of its trains exchanges with the path a few places on, or the whole
     * corridor moves by the given time. Returns the legs that moved.
     */
    List<Leg> shiftAlongGrid(Leg focus, List<Leg> group, int shiftS) {
        CorridorOrder corridor = (CorridorOrder) pathOf(group).orElseThrow().condition();
        Set<Leg> moved = new LinkedHashSet<>(topology.family(focus));
        if (random.nextInt(8) == 0) {
            corridor.events().forEach(event -> moved.addAll(topology.family(event.leg())));
            board.shift(List.copyOf(moved), shiftS);
            return List.copyOf(moved);
        }
        List<Integer> order = order(corridor);
        int places = random.nextBoolean() ? random.nextInt(order.size()) : random.nextInt(-2, 3);
        for (int i = 0; i < order.size(); i++) {
            Event event = corridor.events().get(order.get(i));
            if (group.contains(event.leg())) {
                moved.addAll(exchange(
                        event, corridor.events().get(order.get(Math.floorMod(i + places, order.size())))));
            }
        }
        return List.copyOf(moved);
    }
}
