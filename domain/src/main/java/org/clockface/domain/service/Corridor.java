package org.clockface.domain.service;

import java.util.Optional;

/**
 * A planning headway for every path of one direction that passes or leaves a timing point.
 *
 * @param recovery the gaps that are kept for late trains
 */
public record Corridor(String name, String direction, String timingPoint, int headwayS, Optional<Recovery> recovery) {

    /**
     * Gaps, each a run of adjacent spare paths with a train on either side.
     *
     * @param spareService the service that gives the spare paths their route and stock
     */
    public record Recovery(String spareService, int gaps, int pathsPerGap) {
        public int sparePaths() {
            return gaps * pathsPerGap;
        }
    }
}
