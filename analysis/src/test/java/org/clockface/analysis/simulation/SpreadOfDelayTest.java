package org.clockface.analysis.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.SplittableRandom;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.clockface.analysis.Timetables;
import org.clockface.domain.delay.Delays;
import org.clockface.domain.service.Connection;
import org.clockface.domain.service.Corridor;
import org.clockface.domain.service.Coupling;
import org.clockface.domain.testing.Railway;
import org.junit.jupiter.api.Test;

class SpreadOfDelayTest {
    private static Railway line(int headwayS) {
        return new Railway().station("A", 2).station("B", 2).doubleLine("A", "B", 600, headwayS);
    }

    /** With a buffer b between trains, a delay D leaves the kth behind it D - k b late. */
    @Property(tries = 25, seed = "1")
    void aDelayInAnEvenStreamMatchesTheClosedForm(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        int headwayS = random.nextInt(130, 240);
        int bufferS = 300 - headwayS;
        int delayS = random.nextInt(12 * bufferS);
        Railway railway = line(headwayS);
        railway.service("s", 12, "A", "B");
        SimulatedDay day = Cases.incident(
                railway,
                Cases.IN_ORDER,
                Incident.lateTrain("s.1", delayS),
                Cases.stream(12, 300, at -> "A1 %d, B1 %d".formatted(at, at + 600)));

        for (int behind = 0; behind < 12; behind++) {
            assertThat(day.arrivalDelayS().get("s." + (behind + 1))).isEqualTo(Math.max(0, delayS - behind * bufferS));
        }
        int hit = delayS / bufferS;
        assertThat(day.runs().stream().mapToInt(SimulatedDay.Run::knockOnS).sum())
                .isEqualTo(hit * delayS - bufferS * hit * (hit + 1) / 2);
        assertThat(day.recovered()).isTrue();
    }

    @Test
    void spareDwellAndPathingTimeAreUsedButNoTrainLeavesEarly() {
        Railway railway = Timetables.threeStations();
        railway.service("s", 1, "A", "B", "C");
        String path = "s.1: A1 0, B1 630-790, C1 1410";

        assertThat(Cases.late(railway, "s.1", 200, path)).containsEntry("s.1", 200 - 30 - 100 - 20);
        assertThat(Cases.incident(railway, Cases.IN_ORDER, Incident.lateTrain("s.1", 50), path)
                        .lateRuns())
                .singleElement()
                .satisfies(run -> assertThat(run.rows())
                        .extracting(row -> row.arrival() + "-" + row.departure())
                        .containsExactly("50-50", "650-790", "1410-1410"));
    }

    @Test
    void aTurnroundPassesOnWhatItsSlackCannotTake() {
        Railway railway = line(180).terminus("B", 300);
        railway.service("out", 1, "A", "B");
        railway.service("back", 1, "B", "A");
        // The stock waits over the end of the period.
        SimulatedDay day = Cases.incident(
                railway,
                Cases.IN_ORDER,
                Incident.lateTrain("out.1", 250),
                "out.1: A1 2900, B1 3500",
                "back.1: B1 300, A2 900");

        assertThat(day.arrivalDelayS()).isEqualTo(Map.of("out.1", 250, "back.1", 150));
        assertThat(day.lateRuns()).extracting(SimulatedDay.Run::knockOnS).containsExactly(0, 150);
        assertThat(day.recoveryS()).isEqualTo(3600 + 900 + 150 - 2900);
    }

    @Test
    void aTrainWaitsForTheOneComingTheOtherWayOnSingleTrack() {
        Railway railway = new Railway().station("A", 2).station("B", 2).singleLine("A", "B", 600, 120);
        railway.service("out", 1, "A", "B");
        railway.service("back", 1, "B", "A");

        for (SimulationOptions options : List.of(Cases.IN_ORDER, Cases.REORDERED)) {
            assertThat(Cases.incident(
                                    railway,
                                    options,
                                    Incident.lateTrain("out.1", 900),
                                    "out.1: A1 0, B1 600",
                                    "back.1: B2 800, A2 1400")
                            .arrivalDelayS())
                    .containsEntry("back.1", 900 + 600 + 120 - 800);
        }
    }

    @Test
    void onlyARequiredConnectionIsHeld() {
        for (OptionalInt maxS : List.of(OptionalInt.of(600), OptionalInt.empty())) {
            Railway railway = Timetables.threeStations().with(new Connection("B", "in", "on", 120, maxS, 1));
            railway.service("in", 1, "A", "B");
            railway.service("on", 1, "B", "C");

            assertThat(Cases.late(railway, "in.1", 300, "in.1: A1 0, B1 600", "on.1: B2 800, C1 1400"))
                    .containsEntry("on.1", maxS.isPresent() ? 220 : 0);
        }
    }

    @Test
    void portionsFollowTheirWholeTrainAndEachOther() {
        Railway railway = Timetables.threeStations()
                .with(new Coupling(Coupling.Kind.DIVIDE, "whole", "front", "rear", 300, 900, 240));
        railway.service("whole", 1, "A", "B").stock(Railway.EXPRESS, 2);
        railway.service("front", 1, "B", "C");
        railway.service("rear", 1, "B", "C");

        assertThat(Cases.late(
                        railway,
                        "whole.1",
                        200,
                        "whole.1: A1 0, B1 600",
                        "front.1: B1 950, C1 1550",
                        "rear.1: B1 1250, C2 1850"))
                .isEqualTo(Map.of("whole.1", 200, "front.1", 150, "rear.1", 90));
    }

    @Test
    void aJoinedTrainWaitsForBothPortions() {
        Railway railway = Timetables.threeStations()
                .with(new Coupling(Coupling.Kind.JOIN, "whole", "front", "rear", 300, 900, 240));
        railway.service("front", 1, "A", "B");
        railway.service("rear", 1, "A", "B");
        railway.service("whole", 1, "B", "C").stock(Railway.EXPRESS, 2);

        assertThat(Cases.late(
                        railway,
                        "front.1",
                        160,
                        "front.1: A1 0, B1 600",
                        "rear.1: A2 300, B1 900",
                        "whole.1: B1 1230, C1 1830"))
                .isEqualTo(Map.of("front.1", 160, "rear.1", 100, "whole.1", 70));
    }

    @Test
    void aTakenPlatformHoldsATrainUntilItsReoccupationUnlessTheDispatcherHasAnother() {
        Railway railway = line(120).terminus("B", 600, OptionalInt.empty(), 240);
        railway.service("out", 2, "A", "B");
        railway.service("back", 2, "B", "A");
        String[] paths = {
            "out.1: A1 0, B1 600", "back.1: B1 1200, A2 1800", "out.2: A1 900, B1 1500", "back.2: B1 2400, A2 3000"
        };

        assertThat(Cases.late(railway, "back.1", 170, paths)).containsEntry("out.2", 110);
        assertThat(Cases.incident(railway, Cases.REORDERED, Incident.lateTrain("back.1", 170), paths)
                        .arrivalDelayS())
                .containsEntry("out.2", 0);
    }

    @Test
    void othersGoAheadOfALateTrainWhichTakesTheNextSparePath() {
        Railway railway = new Railway()
                .station("A", 5)
                .station("B", 5)
                .doubleLine("A", "B", 600, 180)
                .with(new Corridor("main", "out", "A", 180, Optional.of(new Corridor.Recovery("spare", 1, 1))));
        railway.service("s", 4, "A", "B");
        railway.service("spare", 1, "A", "B").spare();
        String[] paths = {
            "s.1: A1 0, B1 600",
            "s.2: A2 180, B2 780",
            "s.3: A3 360, B3 960",
            "spare.1: A4 540, B4 1140",
            "s.4: A5 720, B5 1320"
        };
        Incident incident = Incident.lateTrain("s.1", 250);

        assertThat(Cases.incident(railway, Cases.REORDERED, incident, paths).arrivalDelayS())
                .isEqualTo(Map.of("s.1", 540, "s.2", 0, "s.3", 0, "s.4", 0));
        assertThat(Cases.incident(railway, Cases.IN_ORDER, incident, paths).arrivalDelayS())
                .isEqualTo(Map.of("s.1", 250, "s.2", 250, "s.3", 250, "s.4", 70));
        assertThat(Cases.simulator(railway.build().withDelays(Delays.NONE), paths)
                        .run(Cases.REORDERED.withIncident(incident).withDays(1))
                        .sparePathUse()
                        .get("spare.1")
                        .mean())
                .isEqualTo(1);
    }

    @Test
    void anInvalidTimetableIsRefused() {
        Railway railway = line(180);
        railway.service("s", 1, "A", "B");

        assertThatThrownBy(() -> Cases.simulator(railway.build(), "s.1: A1 0, B1 500"))
                .isInstanceOf(SimulationException.class)
                .hasMessageContaining("100 s short");
    }
}
