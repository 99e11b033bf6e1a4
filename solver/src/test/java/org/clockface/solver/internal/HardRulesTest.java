package org.clockface.solver.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.service.Connection;
import org.clockface.domain.service.Corridor;
import org.clockface.domain.service.Coupling;
import org.clockface.domain.service.Pin;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

/** Each hard rule of the score fires one second past its limit, and stays silent at it. */
class HardRulesTest {
    private final Railway railway = new Railway()
            .station("A", 2)
            .station("B", 2)
            .station("C", 2)
            .doubleLine("A", "B", 600, 180)
            .doubleLine("B", "C", 600, 180);

    private Scored twoTrains(int secondS) {
        return new Scored(railway).run("s.1", 0, 60, "A1", "B1").run("s.2", secondS, 60, "A2", "B2");
    }

    @Test
    void pathConflictAtTheHeadway() {
        railway.service("s", 2, "A", "B");
        twoTrains(180).isValid();
        twoTrains(179).breaksOnly(Rule.PATH_CONFLICT, "s.1 and s.2 are 1 s too close at track A-B.");
    }

    @Test
    void pathConflictAcrossTheEndOfThePeriod() {
        railway.service("s", 2, "A", "B");
        twoTrains(3420).isValid();
        twoTrains(3421).breaksOnly(Rule.PATH_CONFLICT, "s.1 and s.2 are 1 s too close at track A-B.");
    }

    @Test
    void pathConflictWithItsOwnNextRun() {
        railway.service("s", 1, "A", "B");
        new Scored(railway.period(180)).isValid();
        new Scored(railway.period(179))
                .breaksOnly(Rule.PATH_CONFLICT, "s.1 and its own next run are 1 s too close at track A-B.");
    }

    @Test
    void pathConflictSparesATrainThatReversesOverItsOwnTrack() {
        Railway branch = new Railway().station("A", 2).station("B", 1).singleLine("A", "B", 600, 180);
        branch.service("s", 1, "A", "B!", "A");
        new Scored(branch).run("s.1", 0, 60, "A1", "B1", "A2").isValid();
    }

    @Test
    void pathConflictAtAFlatCrossing() {
        railway.track("A-B").crossing("X", 0);
        railway.track("B-A").crossing("X", 0);
        railway.service("out", 1, "A", "B");
        railway.service("back", 1, "B", "A");
        IntFunction<Scored> at =
                timeS -> new Scored(railway).run("out.1", 0, 0, "A1", "B1").run("back.1", timeS, 0, "B2", "A2");
        at.apply(180).isValid();
        at.apply(179).breaksOnly(Rule.PATH_CONFLICT, "out.1 and back.1 are 1 s too close at crossing X.");
    }

    @Test
    void platformConflict() {
        railway.service("s", 2, "A", "B", "C");
        IntFunction<Scored> behind = timeS ->
                new Scored(railway).run("s.1", 0, 300, "A1", "B1", "C1").run("s.2", timeS, 300, "A2", "B1", "C2");
        behind.apply(360).isValid();
        behind.apply(359).breaksOnly(Rule.PLATFORM_CONFLICT, "s.1 and s.2 are 1 s too close at platform B1.");
    }

    @Test
    void platformReoccupation() {
        railway.terminus("B", 0, OptionalInt.empty(), 300).service("s", 2, "A", "B", "C");
        IntFunction<Scored> behind = timeS ->
                new Scored(railway).run("s.1", 0, 60, "A1", "B1", "C1").run("s.2", timeS, 60, "A2", "B1", "C2");
        behind.apply(360).isValid();
        behind.apply(359).breaksOnly(Rule.PLATFORM_CONFLICT, "s.1 and s.2 are 1 s too close at platform B1.");
    }

    @Test
    void corridorHeadway() {
        railway.with(new Corridor("main", "out", "A", 300, Optional.empty())).service("s", 2, "A", "B");
        twoTrains(300).isValid();
        twoTrains(299)
                .breaksOnly(Rule.CORRIDOR_HEADWAY, "Paths in corridor main at A are 1 s short of the 300 s headway.");
    }

    @Test
    void recoveryGaps() {
        railway.with(new Corridor("main", "out", "A", 300, Optional.of(new Corridor.Recovery("spare", 1, 2))));
        railway.service("s", 2, "A", "B");
        railway.service("spare", 2, "A", "B").spare();
        IntFunction<Scored> train =
                timeS -> twoTrains(timeS).run("spare.1", 600, 0, "A1", "B1").run("spare.2", 1200, 0, "A1", "B1");
        train.apply(300).isValid();
        train.apply(900)
                .breaksOnly(
                        Rule.RECOVERY_GAPS, "The gaps in corridor main at A are 600 s from their specified lengths.");
    }

    @Test
    void dwell() {
        railway.service("s", 1, "A", "B", "C").dwell(60, 120);
        IntFunction<Scored> standing = dwellS -> new Scored(railway).run("s.1", 2970, dwellS, "A1", "B1", "C1");
        standing.apply(60).isValid();
        standing.apply(120).isValid();
        standing.apply(59).breaksOnly(Rule.DWELL, "s.1 stands 1 s too little at B.");
        standing.apply(121).breaksOnly(Rule.DWELL, "s.1 stands 1 s too long at B.");
    }

    @Test
    void route() {
        railway.service("s", 1, "A", "B", "C");
        Scored scored = new Scored(railway).run("s.1", 0, 60, "A1", "B1", "C1");
        scored.isValid();
        scored.leg("s.1", 1, 660, "B2", "C1", 0).breaksOnly(Rule.ROUTE, "s.1 arrives on B1> but leaves from B2>.");
    }

    private Scored divided(int frontS, int rearS, String rearTrack) {
        return new Scored(railway)
                .run("whole.1", 0, 0, "A1", "B1")
                .run("front.1", frontS, 0, "B1", "C1")
                .run("rear.1", rearS, 0, rearTrack, "C2");
    }

    @Test
    void divideJoin() {
        railway.service("whole", 1, "A", "B").stock(Railway.EXPRESS, 2);
        railway.service("front", 1, "B", "C");
        railway.service("rear", 1, "B", "C");
        railway.with(new Coupling(Coupling.Kind.DIVIDE, "whole", "front", "rear", 300, 900, 200));
        divided(900, 1100, "B1").isValid();
        divided(899, 1100, "B1").breaksOnly(Rule.DIVIDE_JOIN, "whole.1, forming front.1, stands 1 s too little at B.");
        divided(1000, 1199, "B1").breaksOnly(Rule.DIVIDE_JOIN, "rear.1 is 1 s from following front.1 in order at B.");
        divided(900, 1100, "B2")
                .breaksOnly(Rule.DIVIDE_JOIN, "whole.1, forming rear.1, arrives on B1> but leaves from B2>.");
    }

    @Test
    void turnroundLimitsAndPlatform() {
        railway.terminus("B", 600, OptionalInt.of(900), 0);
        railway.service("out", 1, "A", "B");
        railway.service("back", 1, "B", "A");
        BiFunction<Integer, String, Scored> leaving = (timeS, track) ->
                new Scored(railway).run("out.1", 0, 0, "A1", "B1").run("back.1", timeS, 0, track, "A1");
        leaving.apply(1200, "B1").isValid();
        leaving.apply(1199, "B1").breaksOnly(Rule.TURNROUND, "out.1, forming back.1, stands 1 s too little at B.");
        leaving.apply(1501, "B1").breaksOnly(Rule.TURNROUND, "out.1, forming back.1, stands 1 s too long at B.");
        leaving.apply(1200, "B2")
                .breaksOnly(Rule.TURNROUND, "out.1, forming back.1, arrives on B1> but leaves from B2<.");
    }

    @Test
    void turnroundNeedsEqualStockAndOneArrivalForEachDeparture() {
        railway.terminus("B", 300);
        railway.service("short", 1, "A", "B");
        railway.service("long", 1, "A", "B").stock(Railway.EXPRESS, 2);
        railway.service("shortBack", 1, "B", "A");
        railway.service("longBack", 1, "B", "A").stock(Railway.EXPRESS, 2);
        Scored scored = new Scored(railway)
                .run("short.1", 0, 0, "A1", "B1")
                .run("shortBack.1", 1000, 0, "B1", "A2")
                .run("long.1", 1800, 0, "A1", "B1")
                .run("longBack.1", 2800, 0, "B1", "A2");
        scored.forms("short.1", "shortBack.1").forms("long.1", "longBack.1").isValid();
        assertThat(scored.forms("long.1", "shortBack.1").sentences(Rule.TURNROUND))
                .containsExactly(
                        "long.1, forming shortBack.1, arrives as 2 x express but must leave as 1 x express.",
                        "shortBack.1 is formed by 2 arrivals.");
    }

    @Test
    void stockClearance() {
        railway.track("B2").needs("wires");
        railway.service("s", 1, "A", "B");
        new Scored(railway).run("s.1", 0, 0, "A1", "B1").isValid();
        new Scored(railway)
                .run("s.1", 0, 0, "A1", "B2")
                .breaksOnly(Rule.STOCK_CLEARANCE, "s.1 is not cleared for track B2.");
    }

    @Test
    void platformLength() {
        railway.track("B2").platform("B", 399);
        railway.service("s", 1, "A", "B").stock(Railway.EXPRESS, 2);
        new Scored(railway).run("s.1", 0, 0, "A1", "B1").isValid();
        new Scored(railway)
                .run("s.1", 0, 0, "A1", "B2")
                .breaksOnly(Rule.PLATFORM_LENGTH, "s.1 is too long for platform B2.");
    }

    @Test
    void intervalTolerance() {
        railway.service("s", 2, "A", "B").tolerance(120);
        twoTrains(1920).isValid();
        twoTrains(1921)
                .breaksOnly(
                        Rule.INTERVAL_TOLERANCE, "The intervals of s at A are 2 s beyond their tolerance of 120 s.");
    }

    @Test
    void departureWindow() {
        railway.service("s", 2, "A", "B").window("A", 3540, 3660);
        twoTrains(1860).isValid();
        twoTrains(1861).breaksOnly(Rule.DEPARTURE_WINDOW, "s.2 at A is 1 s outside its window, 0:59:00 to 1:01:00.");
    }

    @Test
    void connectionFromAnHourlyToATwoHourlyService() {
        railway.period(7200).with(new Connection("B", "s", "onward", 120, OptionalInt.of(300), 1));
        railway.service("s", 2, "A", "B");
        railway.service("onward", 1, "B", "C");
        twoTrains(3600).run("onward.1", 4500, 0, "B1", "C1").isValid();
        twoTrains(3600)
                .run("onward.1", 4501, 0, "B1", "C1")
                .breaksOnly(Rule.CONNECTION, "The connection from s to onward at B is missed by 1 s.");
    }

    @Test
    void pinnedTime() {
        railway.with(new Pin("s.2", "B", OptionalInt.of(1500), OptionalInt.empty(), Optional.empty()))
                .service("s", 2, "A", "B");
        twoTrains(900).isValid();
        twoTrains(901).breaksOnly(Rule.PINNED_TIME, "s.2 at B is 1 s from its pinned time, 0:25:00.");
    }

    @Test
    void pinnedPlatform() {
        railway.with(new Pin("s.1", "B", OptionalInt.empty(), OptionalInt.empty(), Optional.of("B1")))
                .service("s", 1, "A", "B");
        new Scored(railway).run("s.1", 0, 0, "A1", "B1").isValid();
        new Scored(railway)
                .run("s.1", 0, 0, "A1", "B2")
                .breaksOnly(Rule.PINNED_PLATFORM, "s.1 is not on its pinned track B1 at B.");
    }
}
