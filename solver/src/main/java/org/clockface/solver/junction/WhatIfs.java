package org.clockface.solver.junction;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.domain.network.DirectedTrack;
import org.clockface.solver.junction.internal.Budget;

/** Counts the slots again after one change at a time. Each kind of question has one allowance of work for all its cases. */
final class WhatIfs {
    /** No one case may take more than this share of the allowance. */
    private static final int HARD_CASES = 10;

    /** Roughly what it costs, for each resource of each route, to set a case up and check its plan. */
    private static final int STEPS_PER_RESOURCE = 50;

    /** In another service pattern, each train changes its movement with this chance. */
    private static final double CHANGE = 0.25;

    private final List<Movement> movements;
    private final SlotSolution base;
    private final long steps;
    private final long stepsPerCase;

    WhatIfs(List<Movement> movements, SlotSolution base, double effort) {
        this.movements = movements;
        this.base = base;
        steps = (long) (Slots.STEPS * effort);
        stepsPerCase = STEPS_PER_RESOURCE
                * movements.stream()
                        .flatMap(movement -> movement.routes().stream())
                        .mapToLong(route -> route.resources().size())
                        .sum();
    }

    /** The greatest saving first. */
    List<Relief> reliefs() {
        Budget allowance = new Budget(steps);
        List<Relief> reliefs = new ArrayList<>();
        List<Movement> running =
                movements.stream().filter(movement -> movement.trains() > 0).toList();
        List<String> crossings = sharedCrossings(running);
        crossings.forEach(crossing -> reliefs.add(flyovers(Relief.Kind.FLYOVER, List.of(crossing), allowance)));
        if (crossings.size() > 1) {
            reliefs.add(flyovers(Relief.Kind.ALL_FLYOVERS, crossings, allowance));
        }
        for (int i = 0; i < running.size(); i++) {
            for (Movement other : running.subList(i + 1, running.size())) {
                separation(running.get(i), other, allowance).ifPresent(reliefs::add);
            }
        }
        reliefs.sort(Comparator.comparingInt(Relief::saved).reversed().thenComparing(Relief::kind));
        return reliefs;
    }

    private static List<String> sharedCrossings(List<Movement> running) {
        Map<String, Integer> users = new LinkedHashMap<>();
        running.stream()
                .flatMap(movement -> movement.routes().stream())
                .flatMap(route -> route.tracks().stream())
                .map(DirectedTrack::track)
                .distinct()
                .flatMap(track -> track.crossings().stream())
                .forEach(crossing -> users.merge(JunctionRoute.CROSSING + crossing.id(), 1, Integer::sum));
        users.values().removeIf(tracks -> tracks < 2);
        return List.copyOf(users.keySet());
    }

    private Relief flyovers(Relief.Kind kind, List<String> crossings, Budget allowance) {
        List<Movement> changed = new ArrayList<>();
        for (Movement movement : movements) {
            List<JunctionRoute> routes = movement.routes().stream()
                    .map(route -> route.resources().stream()
                            .filter(resource -> !crossings.contains(resource))
                            .toList())
                    .map(JunctionRoute::using)
                    .toList();
            changed.add(Movement.of(movement.name(), movement.trains(), routes));
        }
        List<String> users = movements.stream()
                .filter(movement -> !Collections.disjoint(movement.resources(), crossings))
                .map(Movement::name)
                .toList();
        return relief(kind, users, crossings, count(changed, Set.of(), allowance), 0);
    }

    private Optional<Relief> separation(Movement one, Movement other, Budget allowance) {
        List<String> shared = one.resources().stream()
                .filter(Set.copyOf(other.resources())::contains)
                .toList();
        if (shared.isEmpty()) {
            return Optional.empty();
        }
        List<String> pair = List.of(one.name(), other.name());
        SlotBound bound = base.bound();
        boolean boundStands = bound.kind() != SlotBound.Kind.SEARCH
                && !bound.weights().keySet().containsAll(pair);
        SlotCount count = base.count();
        if (!boundStands || !count.isProven()) {
            count = allowance.isSpent()
                    ? new SlotCount(count.slots(), 0)
                    : count(movements, Set.copyOf(pair), allowance);
        }
        // Giving one movement's trains slots of their own would bring the conflict back, so no more can be saved.
        int floor = bound.slots() - (boundStands ? 0 : Math.min(one.trains(), other.trains()));
        Relief.Kind kind = shareGate(one, other) ? Relief.Kind.SECOND_LINE : Relief.Kind.SEPARATE_ROUTES;
        return Optional.of(relief(kind, pair, shared, count, floor));
    }

    private static boolean shareGate(Movement one, Movement other) {
        return !Collections.disjoint(unavoidableEnds(one), unavoidableEnds(other));
    }

    private static List<String> unavoidableEnds(Movement movement) {
        List<DirectedTrack> tracks = movement.routes().get(0).tracks();
        return tracks.isEmpty()
                ? List.of()
                : Stream.of(tracks.get(0), tracks.get(tracks.size() - 1))
                        .map(way -> JunctionRoute.TRACK + way.track().id())
                        .filter(movement.unavoidable()::contains)
                        .toList();
    }

    /** The present plan still works without the conflict, so the count cannot rise. */
    private Relief relief(Relief.Kind kind, List<String> names, List<String> resources, SlotCount found, int floor) {
        int slots = Math.min(found.slots(), base.plan().size());
        return new Relief(
                kind,
                names,
                resources,
                new SlotCount(slots, Math.max(floor, found.lowerBound())),
                base.plan().size() - slots);
    }

    /** The slots needed when each movement in turn gains a train. That never saves a slot, nor costs more than one. */
    Map<String, SlotCount> withOneMoreTrain() {
        Budget allowance = new Budget(steps);
        Map<String, SlotCount> counts = new LinkedHashMap<>();
        for (int i = 0; i < movements.size(); i++) {
            int[] trains = Slots.demandOf(movements);
            trains[i]++;
            SlotCount found = count(withTrains(trains), Set.of(), allowance);
            counts.put(
                    movements.get(i).name(),
                    new SlotCount(
                            Math.min(found.slots(), base.plan().size() + 1),
                            Math.max(found.lowerBound(), base.bound().slots())));
        }
        return counts;
    }

    /** Patterns with as many trains in each direction. The same movements and seed always give the same patterns. */
    PatternSpread otherPatterns(int patterns, long seed) {
        Budget allowance = new Budget(steps);
        Random random = new Random(seed);
        List<PatternSpread.Sample> samples = new ArrayList<>();
        for (int i = 0; i < patterns; i++) {
            List<Movement> changed = withTrains(reshuffled(random));
            Map<String, Integer> trains = new LinkedHashMap<>();
            changed.forEach(movement -> trains.put(movement.name(), movement.trains()));
            samples.add(new PatternSpread.Sample(trains, count(changed, Set.of(), allowance)));
        }
        return new PatternSpread(samples);
    }

    private int[] reshuffled(Random random) {
        int[] trains = Slots.demandOf(movements);
        for (int i = 0; i < trains.length; i++) {
            Movement from = movements.get(i);
            int[] others = IntStream.range(0, trains.length)
                    .filter(other -> movements.get(other).direction().equals(from.direction()))
                    .filter(other -> !movements.get(other).name().equals(from.name()))
                    .toArray();
            for (int train = 0; train < from.trains() && others.length > 0; train++) {
                if (random.nextDouble() < CHANGE) {
                    trains[i]--;
                    trains[others[random.nextInt(others.length)]]++;
                }
            }
        }
        return trains;
    }

    private List<Movement> withTrains(int[] trains) {
        return IntStream.range(0, trains.length)
                .mapToObj(i -> movements.get(i).withTrains(trains[i]))
                .toList();
    }

    private SlotCount count(List<Movement> changed, Set<String> separated, Budget allowance) {
        long granted = Math.min(allowance.left(), steps / HARD_CASES);
        Budget budget = new Budget(granted);
        SlotCount count = Slots.exactly(changed, separated, budget).count();
        allowance.spend(stepsPerCase + granted - budget.left());
        return count;
    }
}
