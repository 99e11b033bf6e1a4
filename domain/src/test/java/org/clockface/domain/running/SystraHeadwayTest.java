package org.clockface.domain.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.clockface.domain.network.Route;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.scenario.Signalling;
import org.clockface.domain.service.Service;
import org.clockface.domain.testing.Railway;
import org.clockface.domain.testing.TrackBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The reach rule against the closed forms of SYSTRA, <i>HS2 Capacity and Reliability</i> (2011), chapter 6. Blocking
 * times are rounded outwards at both ends, so the engine may ask for up to 2 s more and never for less.
 */
class SystraHeadwayTest {
    private static final double LINE_M = 64_000;

    private static LegClaims claims(Scenario scenario, String id) {
        Service service = scenario.service(id);
        Route route = LegRoutes.fitting(scenario).journeys(service).get(0).get(0);
        return new RunCalculator(scenario).run(service, route, true, true).claims();
    }

    /** The follower's least time behind the leader, judged on the resources that the filter accepts. */
    private static int headway(LegClaims leader, LegClaims follower, Predicate<Resource> counted) {
        int headway = 0;
        for (LegClaims.Blocking ahead : leader.blockings()) {
            for (LegClaims.Blocking behind : follower.blockings()) {
                if (ahead.resource().equals(behind.resource()) && counted.test(ahead.resource())) {
                    int operation =
                            ahead.setting().equals(behind.setting()) ? 0 : Signalling.DEFAULT.turnoutOperationS();
                    headway = Math.max(headway, ahead.toS() + operation - behind.fromS());
                }
            }
        }
        return headway;
    }

    private static int headwayOnLine(Signalling signalling, Consumer<TrackBuilder> shape) {
        Railway railway = new Railway().with(signalling);
        railway.signalled("in", "a", "b", 16_000, 360).timingPoint("A", 0);
        shape.accept(railway.signalled("line", "b", "c", LINE_M, 360));
        railway.signalled("out", "c", "d", 1600, 360).timingPoint("B", 1);
        railway.service("s", 1, "(A)", "(B)").stock(Railway.EXPRESS, 2);
        LegClaims claims = claims(railway.build(), "s");
        return headway(claims, claims, resource -> resource.place().equals("line"));
    }

    @ParameterizedTest
    @CsvSource({"1600, 2, 115.8", "1600, 12.5, 126.3", "1000, 2, 109.8"})
    void openLine(double sectionM, double updateS, double expectedS) {
        Signalling signalling = new Signalling(5, updateS, 1, 1, 8, 3, 300, 300, 9);
        assertThat((double) headwayOnLine(signalling, line -> line.sections(sectionM)))
                .isBetween(expectedS, expectedS + 2);
    }

    @ParameterizedTest
    @CsvSource({"320", "300", "260", "230", "200", "100"})
    void slowingAtTheWorstSectionAlignment(double toKmh) {
        double from = 100;
        double to = toKmh / 3.6;
        double open = (1600 + 400 + 300) / from + 20 + from / (2 * 0.687);
        double expectedS = from / to * open - (from - to) * (from - to) / (2 * 0.687 * to);

        int worst = IntStream.range(0, 320)
                .map(i -> headwayOnLine(Signalling.DEFAULT, line -> line.limit(30_000 + 5 * i, LINE_M, toKmh)))
                .max()
                .orElseThrow();

        assertThat((double) worst).isBetween(expectedS - 0.5, expectedS + 2);
    }

    @Test
    void diverging() {
        Railway railway = new Railway();
        // SYSTRA has the leader down to the turnout's speed an overlap before it.
        railway.signalled("in", "a", "b", 32_000, 360).timingPoint("A", 0);
        railway.signalled("main", "b", "c", 8000, 360).timingPoint("B", 7000);
        railway.signalled("branch", "b", "d", 8000, 225).timingPoint("C", 7000);
        railway.service("through", 1, "(A)", "(B)").stock(Railway.EXPRESS, 2);
        railway.service("diverging", 1, "(A)", "(C)").stock(Railway.EXPRESS, 2);
        LegClaims follower = claims(railway.build(), "through");
        railway.track("in").limit(31_700, 32_000, 225);
        LegClaims leader = claims(railway.build(), "diverging");

        assertThat(headway(leader, follower, resource -> resource.kind() == Resource.Kind.TURNOUT))
                .isBetween(128, 130);
    }

    @Test
    void aFallingGradientLengthensBrakingAsHs2LtdFound() {
        int level = headwayOnLine(Signalling.DEFAULT, line -> {});
        int falling = headwayOnLine(Signalling.DEFAULT, line -> line.gradient(0, LINE_M, -0.9));
        // 15% more than the 73 s of braking distance.
        assertThat(falling - level).isBetween(10, 12);
    }
}
