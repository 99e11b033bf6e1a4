package org.clockface.analysis.capacity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.OptionalInt;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

class HeadwayProfileTest {
    private static HeadwayProfile profile(Railway railway) {
        Scenario scenario = railway.build();
        return HeadwayProfile.of(scenario, scenario.services().get(0)).orElseThrow();
    }

    /** 48 km at 360 km/h between two timing points, for a 400 m train. */
    static Railway openLine() {
        Railway railway = new Railway();
        railway.signalled("in", "a", "b", 16_000, 360).timingPoint("A", 0);
        railway.signalled("line", "b", "c", 16_000, 360);
        railway.signalled("out", "c", "d", 16_000, 360).timingPoint("B", 16_000);
        railway.service("s", 1, "(A)", "(B)").stock(Railway.EXPRESS, 2);
        return railway;
    }

    private static Railway withStop(int faces, int dwellS) {
        Railway railway = new Railway()
                .station("A", 4)
                .station("B", faces)
                .station("C", 4)
                .doubleLine("A", "B", 600, 100)
                .doubleLine("B", "C", 600, 120);
        railway.service("s", 1, "A", "B", "C").dwell(dwellS, dwellS);
        return railway;
    }

    @Test
    void openLineGivesThePublishedHeadway() {
        assertThat(profile(openLine()).headwayS()).isBetween(115.8, 118.0);
    }

    @Test
    void aRestrictionLimitsWhereTrainsBrakeForIt() {
        Railway railway = openLine();
        railway.track("out").limit(0, 16_000, 200);
        HeadwayProfile profile = profile(railway);
        assertThat(profile.headwayS()).isBetween(165.0, 185.0);
        assertThat(profile.limiting().distanceM()).isCloseTo(33_000, within(4000.0));
        assertThat(profile.points()).extracting(HeadwayProfile.Point::distanceM).isSorted();
        assertThat(profile.points())
                .filteredOn(point -> point.asset().id().equals("section:line:2"))
                .extracting(HeadwayProfile.Point::distanceM)
                .containsExactly(17_600.0);
    }

    @Test
    void alternatingFacesShareThePlatformTime() {
        assertThat(profile(withStop(1, 240)).headwayS()).isEqualTo(240 + 60);
        assertThat(profile(withStop(2, 240)).headwayS()).isEqualTo(150);
        assertThat(profile(withStop(2, 240)).limiting().asset().id()).isEqualTo("platform:B1");
        HeadwayProfile threeFaces = profile(withStop(3, 240));
        assertThat(threeFaces.limiting().asset().place()).isEqualTo("B-C");
        assertThat(threeFaces.limitingOn(0).orElseThrow().headwayS()).isEqualTo(100);
        assertThat(threeFaces.journeyS()).isEqualTo(600 + 240 + 600);
    }

    @Test
    void reoccupationCanSetTheHeadway() {
        HeadwayProfile profile = profile(withStop(2, 60).terminus("B", 0, OptionalInt.empty(), 301));
        assertThat(profile.headwayS()).isEqualTo((60 + 301) / 2.0);
        assertThat(profile.limiting().asset().id()).isEqualTo("reoccupation:B1");
    }

    @Test
    void aServiceWithNoRouteHasNoProfile() {
        Railway railway = withStop(1, 60);
        railway.track("B-C").needs("diesel");
        Scenario scenario = railway.build();
        assertThat(HeadwayProfile.of(scenario, scenario.service("s"))).isEmpty();
    }
}
