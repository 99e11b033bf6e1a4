package org.clockface.analysis.capacity;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockface.analysis.Asset;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;

/**
 * The technical headway along a service's route: how closely its trains could follow one another at even intervals,
 * unhindered, with their least dwells and taking the platforms of each stop in turn. Turnrounds are left out.
 *
 * @param journeyS the unhindered journey time
 * @param points in order of distance; never empty
 * @param stops the calls at which the legs start and end, in running order
 */
public record HeadwayProfile(String service, String direction, int journeyS, List<Point> points, List<Stop> stops) {
    public HeadwayProfile {
        points = List.copyOf(points);
        stops = List.copyOf(stops);
    }

    /**
     * The headway that one asset needs.
     *
     * @param distanceM from the origin to where the train reaches it; timed track without a length adds nothing
     * @param headwayS a fraction where trains take turns, since each then has several headways to clear it
     * @param leg counts from 0; a platform counts with the leg that arrives there, if one does
     */
    public record Point(double distanceM, double headwayS, Asset asset, int leg) {}

    /** An end of a leg, and how many tracks the trains take in turn there. */
    public record Stop(String location, double distanceM, int faces) {}

    /** Absent if the service has no route that its train fits and can run, or holds nothing on it. */
    public static Optional<HeadwayProfile> of(Scenario scenario, Service service) {
        return LegChoices.of(scenario, service).flatMap(HeadwayTracer::trace);
    }

    /** The point that sets the headway of the whole route; of equals, the first. */
    public Point limiting() {
        return greatest(points.stream()).orElseThrow();
    }

    /** The point that sets the headway of one leg. */
    public Optional<Point> limitingOn(int leg) {
        return greatest(points.stream().filter(point -> point.leg() == leg));
    }

    private static Optional<Point> greatest(Stream<Point> candidates) {
        return candidates.min(
                Comparator.comparingDouble(Point::headwayS).reversed().thenComparingDouble(Point::distanceM));
    }

    public double headwayS() {
        return limiting().headwayS();
    }

    /** How many trains an hour the headway allows within the peak limit. */
    public int pathsPerHour() {
        return OccupancyLimits.peakPathsPerHour(headwayS());
    }
}
