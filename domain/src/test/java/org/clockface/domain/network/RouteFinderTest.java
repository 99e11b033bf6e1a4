package org.clockface.domain.network;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

class RouteFinderTest {
    private final Railway railway = new Railway();

    private List<String> routes(String from, String to) {
        Network network = railway.build().network();
        RouteFinder finder = new RouteFinder(network, track -> true);
        List<String> found = new ArrayList<>();
        for (DirectedTrack start : DirectedTrack.waysOf(network.track(from))) {
            for (DirectedTrack end : DirectedTrack.waysOf(network.track(to))) {
                finder.routes(start, end, 5, 120)
                        .forEach(route -> found.add(route.steps().toString()));
            }
        }
        return found;
    }

    @Test
    void aTrainCannotTurnBackThroughATurnout() {
        railway.timed("stem", "a", "points", 60, 60).bothWays();
        railway.timed("left", "points", "b", 60, 60).bothWays();
        railway.timed("right", "points", "c", 60, 60).bothWays();
        assertThat(routes("left", "stem")).containsExactly("[left<, stem<]");
        assertThat(routes("left", "right")).isEmpty();
    }

    @Test
    void aFlippedEndClosesATriangle() {
        railway.timed("left", "a", "b", 60, 60).bothWays();
        railway.timed("leftOn", "b", "end1", 60, 60).bothWays();
        railway.timed("right", "a", "c", 60, 60).bothWays();
        railway.timed("rightOn", "c", "end2", 60, 60).bothWays();
        railway.timed("chord", "b", "c", 60, 60).bothWays().flip(Track.End.FROM);
        assertThat(routes("leftOn", "rightOn")).containsExactly("[leftOn<, chord>, rightOn>]");
    }

    @Test
    void alternativesComeQuickestFirstAndLongDetoursAreLeftOut() {
        railway.station("A", 1).station("B", 1);
        railway.timed("slow", "A.e", "B.w", 400, 60);
        railway.timed("fast", "A.e", "B.w", 300, 60);
        railway.timed("scenic", "A.e", "B.w", 900, 60);
        assertThat(routes("A1", "B1")).containsExactly("[A1>, fast>, B1>]", "[A1>, slow>, B1>]");
    }

    @Test
    void passingTrainsKeepToTheThroughLine() {
        railway.station("A", 1)
                .station("B", 2)
                .station("C", 1)
                .doubleLine("A", "B", 300, 60)
                .doubleLine("B", "C", 300, 60);
        railway.timed("through", "B.w", "B.e", 10, 60).timingPoint("B", 0);
        assertThat(routes("A1", "C1")).containsExactly("[A1>, A-B>, through>, B-C>, C1>]");
    }

    @Test
    void viaTracksAreNamedOnlyWhereTheRouteIsNotTheObviousOne() {
        railway.station("A", 1).station("B", 1);
        railway.timed("slow", "A.e", "B.w", 400, 60);
        railway.timed("fast", "A.e", "B.w", 300, 60);
        Network network = railway.build().network();
        RouteFinder finder = new RouteFinder(network, track -> true);
        DirectedTrack start = new DirectedTrack(network.track("A1"), true);
        List<Route> both = finder.routes(start, new DirectedTrack(network.track("B1"), true), 2, 120);

        assertThat(finder.viaTracks(both.get(0)).get(1)).isEmpty();
        assertThat(finder.viaTracks(both.get(1)).get(1)).containsExactly(network.track("slow"));
        assertThat(finder.through(List.of(start), List.of(network.track("slow"), network.track("B1"))))
                .contains(both.get(1));
    }
}
