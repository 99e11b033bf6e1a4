package org.clockface.domain.headway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clockface.domain.headway.HeadwayBasis.SYSTRA;
import static org.clockface.domain.units.Speed.ofKmh;

import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.clockface.domain.scenario.SignallingSystem;
import org.clockface.domain.units.Speed;
import org.junit.jupiter.api.Test;

/** What holds of the closed forms away from the published inputs. */
class HeadwaysPropertiesTest {
    @Property(tries = 200, seed = "2")
    void theSumsEqualSystrasFormulae(
            @ForAll @IntRange(min = 20, max = 500) int lineKmh,
            @ForAll @IntRange(min = 5, max = 100) int percentOfLine,
            @ForAll @IntRange(min = 0, max = 3000) int sectionM,
            @ForAll @IntRange(min = 20, max = 150) int brakingCms2) {
        double a = brakingCms2 / 100.0;
        double v0 = lineKmh / 3.6;
        double v1 = v0 * (percentOfLine / 100.0);
        Headways headways =
                new Headways(SYSTRA.withSectionM(sectionM).with(StudyTrain.HIGH_SPEED.with(Braking.steady(a))));
        double openS = (sectionM + 700) / v0 + 20 + v0 / (2 * a);

        assertThat(headways.open(new Speed(v0)).seconds()).isCloseTo(openS, within(1e-6));
        assertThat(headways.slowdown(new Speed(v0), new Speed(v1)).seconds())
                .isCloseTo(v0 / v1 * openS - (v0 - v1) * (v0 - v1) / (2 * a * v1), within(1e-6));
        assertThat(headways.diverge(new Speed(v0), new Speed(v1)).seconds())
                .isCloseTo((v0 - v1) / a + 1000 / v1 + 29 + v1 * v1 / (2 * a * v0), within(1e-6));
    }

    @Property(tries = 200, seed = "3")
    void rebadAndMovingBlockNeverLengthenAHeadway(
            @ForAll @IntRange(min = 40, max = 400) int lineKmh,
            @ForAll @IntRange(min = 10, max = 40) int toKmh,
            @ForAll @IntRange(min = -30, max = 30) int gradientPerMille,
            @ForAll SignallingSystem system) {
        HeadwayBasis level2 =
                SYSTRA.with(StudyTrain.HIGH_SPEED.with(Braking.ICE_3)).withGradientPercent(gradientPerMille / 10.0);
        Headways other = new Headways(level2.with(level2.signalling().with(system)));

        assertThat(other.slowdown(ofKmh(lineKmh), ofKmh(toKmh)).seconds())
                .isBetween(
                        other.open(ofKmh(lineKmh)).seconds() - 1e-6,
                        new Headways(level2)
                                        .slowdown(ofKmh(lineKmh), ofKmh(toKmh))
                                        .seconds()
                                + 1e-6);
    }

    @Test
    void brakingByBandsEqualsAFineSimulation() {
        double speedMs = 100;
        double distanceM = 0;
        int ticks = 0;
        for (; speedMs > 0; ticks++) {
            double rateMs2 = 0;
            for (Braking.Band band : Braking.ICE_3.bands()) {
                rateMs2 = speedMs > band.from().metresPerSecond() ? band.rateMs2() : rateMs2;
            }
            distanceM += speedMs / 1000;
            speedMs -= rateMs2 / 1000;
        }
        Ramp ramp = Braking.ICE_3.between(ofKmh(360), new Speed(0));

        assertThat(ramp.distanceM()).isCloseTo(distanceM, within(0.5));
        assertThat(ramp.timeS()).isCloseTo(ticks / 1000.0, within(0.01));
    }

    @Test
    void aJoiningTrainEndsNoCloserThanOpenLineAllows() {
        Headways headways = new Headways(SYSTRA);
        assertThat(headways.convergeFromStand(ofKmh(100), 5, 25).seconds())
                .isCloseTo(headways.open(ofKmh(100)).seconds(), within(1e-9));
    }

    @Test
    void alternatingTrainsGetNoMorePathsThanOpenLine() {
        Headways headways = new Headways(SYSTRA);
        Headway diverging = headways.diverge(ofKmh(250), ofKmh(225));

        assertThat(diverging.seconds()).isLessThan(headways.open(ofKmh(250)).seconds());
        assertThat(diverging.pathsPerHour()).isEqualTo(headways.open(ofKmh(250)).pathsPerHour());
    }
}
