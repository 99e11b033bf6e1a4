package org.clockface.analysis.running;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.clockface.domain.scenario.Margin.Spread.CRUISE;
import static org.clockface.domain.scenario.Margin.Spread.DWELLS;
import static org.clockface.domain.scenario.Margin.Spread.END;
import static org.clockface.domain.scenario.Margin.Spread.EVEN;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.clockface.domain.running.LegRun;
import org.clockface.domain.scenario.Margin;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.stock.RollingStock;
import org.clockface.domain.stock.Traction;
import org.clockface.domain.testing.Railway;
import org.clockface.domain.units.Speed;
import org.junit.jupiter.api.Test;

/** The rules of SYSTRA, HS2 Capacity and Reliability (2011), chapter 4. */
class MarginSpreadTest {
    private static final Margin SEVEN = new Margin(7, Optional.empty());

    /** Stations A, B and so on, with signalled lines between them. */
    private static Railway line(double speedKmh, double... lengthsM) {
        Railway railway = new Railway().station("A", 1);
        for (int i = 0; i < lengthsM.length; i++) {
            String from = Character.toString('A' + i);
            String to = Character.toString('B' + i);
            railway.station(to, 1)
                    .signalled(from + to, from + ".e", to + ".w", lengthsM[i], speedKmh)
                    .bothWays();
        }
        return railway;
    }

    private static RunStudy study(Railway railway, Margin margin) {
        Scenario scenario = railway.build();
        return RunStudy.of(scenario, scenario.service("s"), margin);
    }

    private static List<Integer> legsS(LoneRun run) {
        return run.legs().stream().map(leg -> leg.run().runningTimeS()).toList();
    }

    @Property(seed = "4", tries = 40)
    void everyWayAddsTheSameTimeAndKeepsToTheLimits(
            @ForAll @IntRange(min = 3000, max = 60_000) int firstM,
            @ForAll @IntRange(min = 8000, max = 60_000) int lastM,
            @ForAll @IntRange(min = 80, max = 360) int speedKmh,
            @ForAll @IntRange(min = 0, max = 12) int percent,
            @ForAll @IntRange(min = 60, max = 200) int maxDwellS) {
        Railway railway = line(speedKmh, firstM, 5000, lastM);
        railway.service("s", 1, "A", "B", "C", "D").dwell(60, maxDwellS);
        RunStudy study = study(railway, new Margin(percent, Optional.empty()));

        double baseS = study.flatOut().journeyS() - 120;
        assertThat(study.ways()).hasSize(4).allSatisfy((way, run) -> {
            assertThat((double) study.marginS(run)).isCloseTo(baseS * percent / 100, within(3.5));
            assertThat(run.journeyS()).isCloseTo(study.timetabled().journeyS(), within(1));
            assertThat(run.topSpeed().orElseThrow().kmh()).isLessThan(speedKmh + 1e-6);
            assertThat(run.legs()).allMatch(leg -> leg.dwellS() <= maxDwellS);
        });
    }

    @Test
    void eachWaySpendsTheMarginInItsOwnPlace() {
        Railway railway = line(300, 60_000, 40_000, 80_000);
        railway.service("s", 1, "A", "B", "C", "D").dwell(60, 600);
        RunStudy study = study(railway, SEVEN);
        LoneRun flatOut = study.flatOut();
        int marginS = study.marginS(study.timetabled());

        assertThat(study.ways().get(EVEN).topSpeed().orElseThrow().kmh()).isCloseTo(300 / 1.07, within(1e-6));
        assertThat(study.ways().get(CRUISE).topSpeed().orElseThrow().kmh()).isLessThan(300 / 1.07 - 5);

        LoneRun atEnd = study.ways().get(END);
        assertThat(legsS(atEnd))
                .containsExactly(
                        legsS(flatOut).get(0),
                        legsS(flatOut).get(1),
                        legsS(flatOut).get(2) + marginS);
        List<LegRun.Sample> cruising = atEnd.samples().stream()
                .filter(sample -> sample.distanceM() > 125_000 && sample.distanceM() < 140_000)
                .toList();
        assertThat(cruising).isNotEmpty().allMatch(sample -> sample.speed().kmh() > 299.9);

        LoneRun inDwells = study.ways().get(DWELLS);
        assertThat(inDwells.legs())
                .extracting(LoneRun.Leg::dwellS)
                .containsExactly(60 + marginS / 2, 60 + marginS / 2, 0);
        assertThat(legsS(inDwells))
                .startsWith(legsS(flatOut).get(0), legsS(flatOut).get(1));
    }

    @Test
    void aLowerCruisingSpeedSavesMostEnergyAndMoreThanItsShareOfTime() {
        Railway railway = line(300, 100_000, 100_000);
        railway.service("s", 1, "A", "B", "C").dwell(60, 600);
        RunStudy study = study(railway, new Margin(10, Optional.empty()));

        double flatOutKwh = study.flatOut().energy().netKwh();
        assertThat(study.ways().get(CRUISE).energy().netKwh())
                .isLessThan(0.85 * flatOutKwh)
                .isLessThan(study.ways().get(EVEN).energy().netKwh());
        assertThat(study.ways().get(EVEN).energy().netKwh())
                .isLessThan(study.ways().get(END).energy().netKwh());
        assertThat(study.ways().get(DWELLS).energy().netKwh()).isCloseTo(flatOutKwh, within(0.001 * flatOutKwh));
    }

    @Test
    void fivePercentOfAnHourIsThreeMinutes() {
        Railway railway = line(300, 290_000);
        railway.service("s", 1, "A", "B");
        RunStudy study = study(railway, Margin.DEFAULT);

        assertThat(study.flatOut().journeyS()).isBetween(3550, 3650);
        assertThat(study.marginS(study.timetabled())).isCloseTo(180, within(3));
        assertThat(study.marginPercent(study.timetabled())).isCloseTo(5, within(0.05));
    }

    @Test
    void theLongerOfThePercentageAndTheRunOnThreeMotorsHolds() {
        Railway railway = line(300, 40_000);
        railway.track("AB").gradient(0, 40_000, 1.5);
        railway.service("s", 1, "A", "B");
        Traction threeQuarters =
                new Traction(451, 0.1, 273 * 0.75, 8400 * 0.75, 7.2, 0.042, 0.0065, 0.687, Speed.ofKmh(360));
        railway.service("weak", 1, "A", "B")
                .stock(new RollingStock("weak", "weak", 200, Set.of(), Optional.of(threeQuarters)), 1);
        Scenario scenario = railway.build();
        int weakS = LoneRun.of(scenario, scenario.service("weak")).journeyS();

        RunStudy small = study(railway, new Margin(5, Optional.empty(), 1, CRUISE, Map.of()));
        assertThat(small.marginPercent(small.timetabled())).isGreaterThan(10);
        assertThat(small.motorOut().orElseThrow().journeyS()).isEqualTo(weakS);
        assertThat(small.ways().values()).extracting(LoneRun::journeyS).containsOnly(weakS);

        RunStudy large = study(railway, new Margin(30, Optional.empty(), 1, CRUISE, Map.of()));
        assertThat(large.marginPercent(large.timetabled())).isCloseTo(30, within(0.3));
    }

    @Test
    void onThreeMotorsOfFourATrainStillGainsSpeedAt300OnTheLevelButNotUphill() {
        Traction weakened = Railway.EXPRESS.traction().orElseThrow().withMotorsOut(1);

        assertThat(weakened.accelerationMs2(300 / 3.6, 0)).isPositive();
        assertThat(weakened.accelerationMs2(300 / 3.6, 0.01)).isNegative();
    }

    @Test
    void aDirectionHasItsOwnMargin() {
        Railway railway = line(200, 50_000)
                .with(new Margin(2, Optional.empty(), 0, CRUISE, Map.of("back", SEVEN.withSpread(END))));
        railway.service("s", 1, "A", "B");
        railway.service("t", 1, "B", "A").direction("back");
        Scenario scenario = railway.build();
        int baseS = LoneRun.of(scenario, scenario.service("s"), Margin.NONE).journeyS();

        LoneRun back = LoneRun.of(scenario, scenario.service("t"));
        assertThat((double) LoneRun.of(scenario, scenario.service("s")).journeyS())
                .isCloseTo(1.02 * baseS, within(1.5));
        assertThat((double) back.journeyS()).isCloseTo(1.07 * baseS, within(1.5));
        assertThat(back.topSpeed().orElseThrow().kmh()).isCloseTo(200, within(1e-6));
    }

    @Test
    void aJourneyThatEndsOnTimedTrackSpendsItsMarginThere() {
        Railway railway = line(200, 50_000).station("C", 1).doubleLine("B", "C", 900, 120);
        railway.service("s", 1, "A", "B", "C");
        RunStudy study = study(railway, SEVEN);

        assertThat(legsS(study.ways().get(END)))
                .containsExactly(legsS(study.flatOut()).get(0), 900 + study.marginS(study.timetabled()));
    }

    @Test
    void aTrainThatLeavesAtSpeedKeepsItsMarginForBeyondTheModel() {
        Railway railway = new Railway().station("A", 1);
        railway.signalled("line", "A.e", "edge", 50_000, 200);
        railway.signalled("exit", "edge", "far", 1000, 200).timingPoint("X", 500);
        railway.service("s", 1, "A", "(X)");
        RunStudy study = study(railway, SEVEN);

        assertThat(study.marginS(study.ways().get(END))).isZero();
    }

    @Test
    void aSparePathIsPartOfAJourneyAndDoesNotSlowAtItsOwnEnd() {
        Railway railway = line(200, 50_000);
        railway.service("s", 1, "A", "B").spare();
        RunStudy study = study(railway, SEVEN);

        assertThat(study.marginS(study.ways().get(END))).isZero();
        assertThat(study.marginS(study.ways().get(CRUISE))).isPositive();
    }

    @Test
    void aLastLegThatCannotHoldTheMarginIsRefused() {
        Railway railway = line(200, 200_000, 300);
        railway.service("s", 1, "A", "B", "C").dwell(60, 60);

        assertThat(study(railway, SEVEN).ways()).containsOnlyKeys(CRUISE, EVEN);
        assertThatThrownBy(() -> study(railway, SEVEN.withSpread(END)))
                .isInstanceOf(JourneyException.class)
                .hasMessageContaining("from B to C: its last leg is too short to spend");
    }

    @Test
    void aTrainThatClimbsOnFourMotorsMayStallOnThree() {
        Railway railway = line(100, 20_000);
        railway.track("AB").gradient(0, 20_000, 5);
        railway.service("s", 1, "A", "B");

        RunStudy study = study(railway, SEVEN);
        assertThat(study.motorOut()).isEmpty();
        assertThat(study.obstacles())
                .containsExactly("The train cannot run from A to B: it stalls on track AB with 1 of its 4 motors out.");
    }
}
