package org.clockface.solver.junction.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Which routes cannot share a slot. A slot is a set of routes, and a demand is the trains of each movement. */
public final class ConflictGraph {
    private final int[] movementOf;
    private final BitSet[] routesOf;
    private final BitSet[] conflicts;

    /** Takes the resources of each route of each movement. Routes are numbered in that order. */
    public ConflictGraph(List<List<List<String>>> movements) {
        List<List<String>> routes = movements.stream().flatMap(List::stream).toList();
        movementOf = new int[routes.size()];
        routesOf = new BitSet[movements.size()];
        int first = 0;
        for (int movement = 0; movement < routesOf.length; movement++) {
            int end = first + movements.get(movement).size();
            Arrays.fill(movementOf, first, end, movement);
            routesOf[movement] = new BitSet();
            routesOf[movement].set(first, end);
            first = end;
        }
        Map<String, BitSet> users = new HashMap<>();
        for (int route = 0; route < routes.size(); route++) {
            for (String resource : routes.get(route)) {
                users.computeIfAbsent(resource, key -> new BitSet()).set(route);
            }
        }
        conflicts = new BitSet[routes.size()];
        for (int route = 0; route < routes.size(); route++) {
            conflicts[route] = new BitSet();
            for (String resource : routes.get(route)) {
                conflicts[route].or(Objects.requireNonNull(users.get(resource)));
            }
        }
    }

    /** Lets two movements share a slot, whatever their routes. */
    public void separate(int one, int other) {
        routesOf[one].stream().forEach(route -> conflicts[route].andNot(routesOf[other]));
        routesOf[other].stream().forEach(route -> conflicts[route].andNot(routesOf[one]));
    }

    public int movementOf(int route) {
        return movementOf[route];
    }

    /** The route's position among those of its movement. */
    public int rankOf(int route) {
        return route - routesOf[movementOf[route]].nextSetBit(0);
    }

    BitSet routesOf(int movement) {
        return routesOf[movement];
    }

    /** A route conflicts with itself. The caller must not change the set. */
    BitSet conflictsOf(int route) {
        return conflicts[route];
    }

    /** The routes of the movements that still have trains. */
    BitSet wanted(int[] demand) {
        BitSet wanted = new BitSet();
        for (int movement = 0; movement < demand.length; movement++) {
            if (demand[movement] > 0) {
                wanted.or(routesOf[movement]);
            }
        }
        return wanted;
    }

    /** Those of the candidates that can share a slot with the route. */
    BitSet beside(int route, BitSet candidates) {
        BitSet free = (BitSet) candidates.clone();
        free.andNot(conflicts[route]);
        return free;
    }

    /** The trains that are left when a slot has been used so many times. */
    int[] after(int[] demand, BitSet slot, int times) {
        int[] left = demand.clone();
        for (int route = slot.nextSetBit(0); route >= 0; route = slot.nextSetBit(route + 1)) {
            left[movementOf[route]] = Math.max(0, left[movementOf[route]] - times);
        }
        return left;
    }

    long weightOf(BitSet slot, long[] weights) {
        long total = 0;
        for (int route = slot.nextSetBit(0); route >= 0; route = slot.nextSetBit(route + 1)) {
            total += weights[movementOf[route]];
        }
        return total;
    }

    /** The demand, divided into parts that have no conflict with each other. */
    List<int[]> independentParts(int[] demand) {
        List<int[]> parts = new ArrayList<>();
        BitSet unseen = wanted(demand);
        while (!unseen.isEmpty()) {
            int[] part = new int[demand.length];
            BitSet open = new BitSet();
            open.set(unseen.nextSetBit(0));
            while (!open.isEmpty()) {
                int route = open.nextSetBit(0);
                part[movementOf[route]] = demand[movementOf[route]];
                unseen.clear(route);
                open.or(conflicts[route]);
                open.or(routesOf[movementOf[route]]);
                open.and(unseen);
            }
            parts.add(part);
        }
        return parts;
    }
}
