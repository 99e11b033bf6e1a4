package org.clockface.domain.headway;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.clockface.domain.headway.HeadwayBasis.HS2_LTD;
import static org.clockface.domain.headway.HeadwayBasis.SYSTRA;
import static org.clockface.domain.units.Speed.ofKmh;

import java.util.List;
import org.clockface.domain.scenario.Separation;
import org.clockface.domain.scenario.Signalling;
import org.clockface.domain.scenario.SignallingSystem;
import org.clockface.domain.units.Speed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Published headways, each from its source's inputs. docs/published-figures.md names the sources. */
class PublishedHeadwaysTest {
    private static final Speed LINE = ofKmh(360);
    private static final Headways HS2 = new Headways(HS2_LTD);
    private static final Signalling HS2_AUTOMATIC =
            new Signalling(2, 7, 1, 1, HeadwayBasis.AUTOMATIC_REACTION_S, 3, 300, 400, 12);

    static HeadwayBasis systra(double sectionM, double updateS) {
        return SYSTRA.withSectionM(sectionM).with(new Signalling(5, updateS, 1, 1, 8, 3, 300, 300, 9));
    }

    private static void assertIs(Headway headway, double seconds, int paths) {
        assertThat(headway.seconds()).isCloseTo(seconds, within(1.0));
        assertThat(headway.pathsPerHour()).isEqualTo(paths);
    }

    private static List<Integer> terms(Headway headway) {
        return headway.elements().stream().map(each -> (int) each.seconds()).toList();
    }

    @ParameterizedTest
    @CsvSource({"1600, 2, 116, 23", "1600, 12.5, 126, 21", "1000, 2, 110, 24"})
    void systraOpenLine(double sectionM, double updateS, double seconds, int paths) {
        assertIs(new Headways(systra(sectionM, updateS)).open(LINE), seconds, paths);
    }

    @ParameterizedTest
    @CsvSource({"2, 128, 22", "12.5, 139, 20"})
    void systraDiverging(double updateS, double seconds, int paths) {
        assertIs(new Headways(systra(1600, updateS)).diverge(LINE, ofKmh(225)), seconds, paths);
    }

    @ParameterizedTest
    @CsvSource({"2, 21", "12.5, 20"})
    void systraConvergingFromAStand(double updateS, int paths) {
        assertIs(new Headways(systra(1600, updateS)).convergeFromStand(LINE, Headways.START_DELAY_S, 136), 141, paths);
    }

    /** The first row is printed with 21 paths, which 129 s does not give. */
    @ParameterizedTest
    @CsvSource({
        "360, 320, 1600, 2, 129, 20",
        "360, 300, 1600, 2, 137, 19",
        "360, 260, 1600, 2, 153, 17",
        "360, 230, 1600, 2, 166, 16",
        "360, 200, 1600, 2, 183, 14",
        "360, 100, 1600, 2, 280, 9",
        "360, 200, 800, 2, 168, 16",
        "360, 200, 1600, 12.5, 201, 13",
        "250, 90, 1600, 2, 230, 11"
    })
    void systraSlowing(double from, double to, double sectionM, double updateS, double seconds, int paths) {
        assertIs(new Headways(systra(sectionM, updateS)).slowdown(ofKmh(from), ofKmh(to)), seconds, paths);
    }

    @Test
    void systraSpeedUncertainty() {
        double addedS =
                new Headways(SYSTRA.withSpeedUncertaintyPercent(2)).open(LINE).seconds()
                        - new Headways(SYSTRA).open(LINE).seconds();
        assertThat(addedS).isCloseTo(1.5, within(0.05));
    }

    @Test
    void hs2OpenLine() {
        assertThat(terms(HS2.open(LINE))).containsExactly(20, 3, 2, 7, 1, 1, 6, 3, 73);
        assertIs(HS2.open(LINE), 116, 23);
        assertThat(new Headways(HS2_LTD.with(HS2_AUTOMATIC)).open(LINE).seconds())
                .isEqualTo(116 - 3);
    }

    @Test
    void hs2Diverging() {
        Headway headway = HS2.diverge(LINE, ofKmh(225));
        assertThat(terms(headway)).containsExactly(10, 7, 12, 2, 7, 1, 6, 3, 73);
        assertIs(headway, 121, 22);
    }

    /** The paper has 46 s and so 132 s, but its own 264 s and 22 km lose 44 s. */
    @Test
    void hs2Converging() {
        Headway headway = HS2.converge(LINE, ofKmh(225), ofKmh(225), new Ramp(264, 22_000).lostS(LINE));
        assertThat(terms(headway)).containsExactly(13, 5, 12, 2, 7, 45, 2, 44);
        assertIs(headway, 130, 21);
    }

    @Test
    void hs2ConvergingFromAStop() {
        Headway headway = HS2.converge(LINE, ofKmh(165), ofKmh(120), new Ramp(324, 25_500).lostS(LINE));
        assertThat(terms(headway)).containsExactly(17, 8, 12, 2, 7, 20, 69);
        assertIs(headway, 135, 21);
    }

    @Test
    void hs2At400WithAutomaticOperation() {
        HeadwayBasis basis = HS2_LTD.with(HS2_AUTOMATIC).with(StudyTrain.HIGH_SPEED.with(Braking.steady(0.88)));
        assertThat(new Headways(basis).open(ofKmh(400)).seconds()).isEqualTo(101);
    }

    @ParameterizedTest
    @CsvSource({"330, 7038", "350, 7910"})
    void hs2BrakingOnAFall(double kmh, double metres) {
        assertThat(HS2_LTD.withGradientPercent(-0.9).serviceBraking().toStandM(ofKmh(kmh)))
                .isCloseTo(metres, within(10.0));
    }

    /** The paper prints a constant of 39 s, where only 20 s gives its own 116 s. */
    @ParameterizedTest
    @CsvSource({"1600, 116.2", "800, 108.0", "400, 103.9", "0, 99.9"})
    void hasegawa(double sectionM, double seconds) {
        assertThat(new Headways(SYSTRA.withOdometryPercent(2).withSectionM(sectionM))
                        .open(ofKmh(330 + 30))
                        .seconds())
                .isCloseTo(seconds, within(0.1));
    }

    /** Two of the paper's three allowances of 10 s: one for the equipment, and one for the driver. */
    @ParameterizedTest
    @CsvSource({
        "ETCS_2, 0.8, 120, 121.3",
        "ETCS_3, 0.8, 108, 109.3",
        "REBAD_FIXED, 0.8, 81, 81.7",
        "REBAD_MOVING, 1.05, 69, 69.7"
    })
    void rebad(SignallingSystem system, double emergencyMs2, double printedS, double exactS) {
        HeadwayBasis basis = SYSTRA.withSectionM(1000)
                .with(new Signalling(0, 10, 0, 0, 10, 0, 100, 0, 0, new Separation(system, emergencyMs2, 1.05, 100)))
                .with(StudyTrain.HIGH_SPEED.with(Braking.steady(0.5)));
        assertThat(new Headways(basis).open(ofKmh(300)).seconds())
                .isCloseTo(printedS, within(2.0))
                .isCloseTo(exactS, within(0.1));
    }

    @ParameterizedTest
    @CsvSource({"240, 12", "180, 16", "150, 19"})
    void rebadPracticalHeadways(double headwayS, int paths) {
        assertThat(Headway.pathsPerHour(headwayS, 0.8)).isEqualTo(paths);
    }

    /** Equation 2 of the REBAD paper, of which the braking and its section make 75% at 300 km/h and 1 m/s2. */
    @ParameterizedTest
    @CsvSource({"300, 1", "160, 0.6", "360, 0.5"})
    void classicSections(double kmh, double brakingMs2) {
        Speed speed = ofKmh(kmh);
        HeadwayBasis basis = SYSTRA.with(new Signalling(0, 10, 0, 0, 0, 0, 100, 0, 0))
                .with(StudyTrain.HIGH_SPEED.with(Braking.steady(brakingMs2)))
                .withSectionsToStop(5, speed);
        double v = speed.metresPerSecond();
        assertThat(new Headways(basis).open(speed).seconds())
                .isCloseTo(0.6 * v / brakingMs2 + 500 / v + 10, within(1e-9));
    }
}
