package org.clockface.domain.headway;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import org.clockface.domain.network.DirectedTrack;
import org.clockface.domain.network.Route;
import org.clockface.domain.network.Running;
import org.clockface.domain.network.Track;
import org.clockface.domain.running.LegRoutes;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;
import org.clockface.domain.units.Speed;

/**
 * Braking steps as speed limits on the tracks by which a service comes to a place.
 *
 * @param limits in running order
 * @param leftOutM how much of the steps would lie before the leg's start or on timed track, and is not placed
 */
public record PlacedSteps(List<TrackLimit> limits, double leftOutM) {
    public PlacedSteps {
        limits = List.copyOf(limits);
    }

    /** Distances count from the start of the track. */
    public record TrackLimit(Track track, double fromM, double toM, Speed speed) {}

    /**
     * Where the last speed applies.
     *
     * @param atM where it begins, from the start of the track; by default where trains enter the track
     * @param lengthM by default one hold. It ends early at the end of the leg.
     */
    public record Site(Track track, OptionalDouble atM, OptionalDouble lengthM) {}

    /** The longest headway in closed form that blocking times, rounded outwards to seconds, keep within another. */
    public static double allowingForRoundingS(double headwayS) {
        return Math.floor(headwayS + 1e-9) - 1;
    }

    /** The routes of the first leg on which a service may run over a track; none if it never does. */
    public static List<Route> routesOver(Scenario scenario, Service service, Track track) {
        return LegRoutes.fitting(scenario).journeys(service).stream()
                .map(routes -> routes.stream()
                        .filter(route -> stepOn(route, track) >= 0)
                        .toList())
                .filter(routes -> !routes.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private static int stepOn(Route route, Track track) {
        return route.steps().stream().map(DirectedTrack::track).toList().indexOf(track);
    }

    public static PlacedSteps of(Scenario scenario, Service service, BrakingSteps steps, Site site) {
        Track track = site.track();
        HeadwayException.require(
                isSignalled(track), "Track " + track.id() + " is timed, and only signalled track has speed limits.");
        HeadwayException.require(
                site.atM().orElse(0) <= track.lengthM(),
                "Track " + track.id() + " is only " + HeadwayException.show(track.lengthM()) + " m long.");
        List<Route> routes = routesOver(scenario, service, track);
        HeadwayException.require(
                !routes.isEmpty(), "Service " + service.id() + " does not run over track " + track.id() + ".");
        List<BrakingSteps.Limit> wanted = new ArrayList<>(steps.limits());
        wanted.add(new BrakingSteps.Limit(
                0, site.lengthM().orElse(steps.last().holdM()), steps.last().to()));
        Set<TrackLimit> limits = new LinkedHashSet<>();
        double leftOutM = 0;
        for (Route route : routes) {
            leftOutM = Math.max(leftOutM, place(route, site, wanted, limits));
        }
        HeadwayException.require(
                limits.stream()
                        .anyMatch(limit -> limit.speed().equals(steps.last().to())),
                "The restriction would have no length on signalled track. Give it one, or begin it earlier.");
        return new PlacedSteps(List.copyOf(limits), leftOutM);
    }

    /** Adds the limits on one route, and returns the length that had no room. */
    private static double place(Route route, Site site, List<BrakingSteps.Limit> wanted, Set<TrackLimit> limits) {
        List<DirectedTrack> ways = route.steps();
        int step = stepOn(route, site.track());
        double entryM =
                site.atM().isPresent() ? -ways.get(step).along(site.atM().getAsDouble()) : 0;
        while (step > 0 && isSignalled(ways.get(step - 1).track())) {
            entryM -= ways.get(--step).track().lengthM();
        }
        double leftOutM = Math.max(0, entryM - wanted.get(0).fromM());
        for (; step < ways.size() && isSignalled(ways.get(step).track()); step++) {
            DirectedTrack way = ways.get(step);
            double lengthM = way.track().lengthM();
            for (BrakingSteps.Limit limit : wanted) {
                double oneEndM = onTrackM(way, limit.fromM() - entryM);
                double otherEndM = onTrackM(way, limit.toM() - entryM);
                if (oneEndM != otherEndM) {
                    limits.add(new TrackLimit(
                            way.track(), Math.min(oneEndM, otherEndM), Math.max(oneEndM, otherEndM), limit.speed()));
                }
            }
            entryM += lengthM;
        }
        return leftOutM;
    }

    /** To a whole metre, or else the end of the track. */
    private static double onTrackM(DirectedTrack way, double fromEntryM) {
        double lengthM = way.track().lengthM();
        double atM = way.along(fromEntryM);
        return atM >= lengthM ? lengthM : Math.max(0, Math.min(lengthM, Math.rint(atM)));
    }

    private static boolean isSignalled(Track track) {
        return track.running() instanceof Running.Signalled;
    }
}
