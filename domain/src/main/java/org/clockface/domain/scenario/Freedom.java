package org.clockface.domain.scenario;

/**
 * How many ways to run a leg the solver may choose from.
 *
 * @param pathingStepS pathing time comes in multiples of this
 * @param maxPathingS the most pathing time on a leg, unless its service or calls say otherwise
 * @param maxRoutes the most routes between one pair of platforms
 * @param maxDetourS how much slower than the quickest, at line speed, another route may be
 */
public record Freedom(int pathingStepS, int maxPathingS, int maxRoutes, int maxDetourS) {
    public static final Freedom DEFAULT = new Freedom(30, 180, 3, 120);
}
