package org.clockface.domain.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clockface.domain.units.Speed.ofKmh;

import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.clockface.domain.headway.HeadwayBasis;
import org.clockface.domain.headway.Headways;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.scenario.Separation;
import org.clockface.domain.scenario.Signalling;
import org.clockface.domain.scenario.SignallingSystem;
import org.clockface.domain.service.Service;
import org.clockface.domain.testing.Railway;
import org.clockface.domain.testing.TrackBuilder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Blocking times against the closed forms, under each system. They are rounded outwards at both ends, and moving block
 * is taken in short lengths, so they may ask for a little more and never for less.
 */
class SignallingSystemsTest {
    private static final double LINE_M = 48_000;
    private static final double MOVING_BLOCK_M = 50;

    /** With weak emergency brakes the emergency distance decides under REBAD, and with strong ones service braking. */
    static Stream<Signalling> systems() {
        return Stream.of(
                signalling(SignallingSystem.ETCS_2, 0.8),
                signalling(SignallingSystem.ETCS_3, 0.8),
                signalling(SignallingSystem.REBAD_FIXED, 0.8),
                signalling(SignallingSystem.REBAD_MOVING, 0.8),
                signalling(SignallingSystem.REBAD_FIXED, 2.5),
                signalling(SignallingSystem.REBAD_MOVING, 2.5));
    }

    private static Signalling signalling(SignallingSystem system, double emergencyMs2) {
        return Signalling.DEFAULT.with(new Separation(system, emergencyMs2, 0.9, MOVING_BLOCK_M));
    }

    private static LegClaims claims(Scenario scenario, String id) {
        Service service = scenario.service(id);
        return new RunCalculator(scenario)
                .run(
                        service,
                        LegRoutes.fitting(scenario).journeys(service).get(0).get(0),
                        true,
                        true)
                .claims();
    }

    private static double headway(LegClaims leader, LegClaims follower, Predicate<Resource> counted) {
        Map<Resource, LegClaims.Blocking> behind =
                follower.blockings().stream().collect(Collectors.toMap(LegClaims.Blocking::resource, each -> each));
        return leader.blockings().stream()
                .filter(ahead -> counted.test(ahead.resource()) && behind.containsKey(ahead.resource()))
                .mapToInt(ahead -> {
                    LegClaims.Blocking next = behind.get(ahead.resource());
                    int moveS = ahead.setting().equals(next.setting()) ? 0 : Signalling.DEFAULT.turnoutOperationS();
                    return ahead.toS() + moveS - next.fromS();
                })
                .max()
                .orElseThrow();
    }

    private static LegClaims onLine(Signalling signalling, Consumer<TrackBuilder> shape) {
        Railway railway = new Railway().with(signalling);
        shape.accept(railway.signalled("line", "b", "c", LINE_M, 360).timingPoint("A", 0));
        railway.signalled("out", "c", "d", 1600, 360).timingPoint("B", 1);
        railway.service("s", 1, "(A)", "(B)").stock(Railway.EXPRESS, 2);
        return claims(railway.build(), "s");
    }

    /** Away from the ends, where a train enters or leaves the model. */
    private static double headwayOnLine(Signalling signalling, LegClaims leader, LegClaims follower) {
        double sectionM = signalling.system().hasMovingBlock() ? MOVING_BLOCK_M : Signalling.DEFAULT_SECTION_M;
        return headway(
                leader,
                follower,
                resource -> resource.place().equals("line") && resource.section() * sectionM < 40_001);
    }

    private static void assertAgrees(double engineS, double closedS, Signalling signalling, double slowestKmh) {
        double lengthS = signalling.system().hasMovingBlock()
                ? MOVING_BLOCK_M / ofKmh(slowestKmh).metresPerSecond()
                : 0;
        assertThat(engineS).isBetween(closedS - 0.5, closedS + 2 + lengthS);
    }

    @ParameterizedTest
    @MethodSource("systems")
    void openLineOnTheLevelAndOnAFall(Signalling signalling) {
        for (double percent : new double[] {0, -1.5}) {
            LegClaims claims = onLine(signalling, line -> line.gradient(0, LINE_M, percent));
            Headways closed = new Headways(HeadwayBasis.SYSTRA.with(signalling).withGradientPercent(percent));
            assertAgrees(
                    headwayOnLine(signalling, claims, claims),
                    closed.open(ofKmh(360)).seconds(),
                    signalling,
                    360);
        }
    }

    @ParameterizedTest
    @MethodSource("systems")
    void slowingWithASectionAtTheWorstPlace(Signalling signalling) {
        for (double toKmh : new double[] {300, 200, 80}) {
            double worstS = IntStream.range(0, signalling.system().hasMovingBlock() ? 5 : 160)
                    .mapToObj(i -> onLine(signalling, line -> line.limit(24_000 + 10 * i, LINE_M, toKmh)))
                    .mapToDouble(claims -> headwayOnLine(signalling, claims, claims))
                    .max()
                    .orElseThrow();
            Headways closed = new Headways(HeadwayBasis.SYSTRA.with(signalling));
            assertAgrees(worstS, closed.slowdown(ofKmh(360), ofKmh(toKmh)).seconds(), signalling, toKmh);
        }
    }

    @ParameterizedTest
    @MethodSource("systems")
    void diverging(Signalling signalling) {
        Railway railway = new Railway().with(signalling);
        railway.signalled("in", "a", "b", 32_000, 360).timingPoint("A", 0);
        railway.signalled("main", "b", "c", 8000, 360).timingPoint("B", 7000);
        railway.signalled("branch", "b", "d", 8000, 225).timingPoint("C", 7000);
        railway.service("through", 1, "(A)", "(B)").stock(Railway.EXPRESS, 2);
        railway.service("diverging", 1, "(A)", "(C)").stock(Railway.EXPRESS, 2);
        LegClaims follower = claims(railway.build(), "through");
        // The closed form has the leader down to the turnout's speed an overlap before it.
        railway.track("in").limit(31_700, 32_000, 225);
        LegClaims leader = claims(railway.build(), "diverging");

        double closedS = new Headways(HeadwayBasis.SYSTRA.with(signalling))
                .diverge(ofKmh(360), ofKmh(225))
                .seconds();
        assertThat(headway(leader, follower, resource -> resource.kind() == Resource.Kind.TURNOUT))
                .isBetween(closedS, closedS + 2);
    }

    @Test
    void underRebadASlowLeaderGivesOnlyItsOwnBrakingDistance() {
        Signalling signalling = signalling(SignallingSystem.REBAD_FIXED, 2.5);
        LegClaims slow = onLine(signalling, line -> line.limit(0, LINE_M, 90));
        LegClaims fast = onLine(signalling, line -> {});

        // The last section that counts runs from 38,400 to 40,000 m.
        double leaderS = (40_000 + 400 - 25 * 25 / (2 * 0.9)) / 25;
        double followerS = (38_400 - 300 - 100 * 100 / (2 * 0.687)) / 100 - 20;
        assertThat(headwayOnLine(signalling, slow, fast)).isBetween(leaderS - followerS, leaderS - followerS + 2);
    }
}
