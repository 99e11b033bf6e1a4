package org.clockface.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clockface.analysis.simulation.Incident;
import org.clockface.analysis.simulation.SimulationOptions;
import org.clockface.domain.delay.DelayDistribution;
import org.clockface.domain.delay.DelaySource;
import org.clockface.domain.delay.Delays;
import org.clockface.formats.CheckedPattern;
import org.clockface.formats.simulation.Simulation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The reports of random days and of incidents. */
class SimulationPageTest {
    @RegisterExtension
    static Browser browser = new Browser();

    private static Report report(CheckedPattern pattern, Delays delays, SimulationOptions options) {
        return Report.ofSimulation(
                Simulation.of(pattern.scenario().withDelays(delays), pattern.check(), options),
                () -> pattern,
                Examples.SOURCE);
    }

    private static Report incident(Incident incident) {
        return report(Examples.branchPattern(0), Delays.DEFAULT, SimulationOptions.DEFAULT.withIncident(incident));
    }

    @Test
    void showsTheDistributionAndWhereDelayArises() throws IOException {
        Delays tenMinutes = new Delays(List.of(new DelaySource(
                DelaySource.Site.ORIGIN,
                Optional.of("A"),
                Optional.empty(),
                Optional.empty(),
                1,
                new DelayDistribution.Measured(List.of(new DelayDistribution.Measured.Observation(600, 1))))));
        for (int width : List.of(Browser.LAPTOP, Browser.PHONE)) {
            browser.open(report(Examples.branchPattern(0), tenMinutes, SimulationOptions.DEFAULT.withDays(3)), width);

            assertThat(browser.texts(".verdict strong")).containsExactly("50.0% within 5 minutes");
            assertThat(browser.texts("#overview .tile .value")).startsWith("50.0%", "50.0%", "50.0%", "100.0%");
            assertThat(browser.count("#overview path.need")).isEqualTo(2);
            assertThat(browser.texts("#places text")).contains("600.0", "60.0");
            assertThat(browser.texts("#spread text")).contains("Turnrounds at C", "down.1");
            assertThat(browser.flaws()).isEmpty();
        }
    }

    @Test
    void drawsDaysWithAWideSpreadOrNoDelayAtAll() throws IOException {
        for (Delays delays : List.of(Delays.DEFAULT, Delays.NONE)) {
            browser.open(
                    report(Examples.branchPattern(0), delays, SimulationOptions.DEFAULT.withDays(20)), Browser.PHONE);

            assertThat(browser.count(".whisker") > 0)
                    .isEqualTo(!delays.sources().isEmpty());
            assertThat(browser.flaws()).isEmpty();
        }
    }

    @Test
    void drawsActualPathsOverThePlannedOnes() throws IOException {
        for (int width : List.of(Browser.LAPTOP, Browser.PHONE)) {
            browser.open(incident(Incident.lateTrain("down.1", 600)), width);

            assertThat(browser.texts(".verdict strong")).containsExactly("2 trains late");
            assertThat(browser.texts("#late tbody th")).containsExactly("down.1", "up.1");
            assertThat(browser.count("#graph [data-train] .actual")).isEqualTo(2);
            assertThat(browser.count("#graph [data-train] .vacated")).isEqualTo(2);
            assertThat(browser.flaws()).isEmpty();
        }
        // The late train ends as far right of its planned path as 10 minutes are on the axis.
        assertThat(((Number) browser.run("""
                const boxOf = (style) => document.querySelector(`#graph [data-train] .${style}`).getBBox();
                const [planned, actual] = [boxOf("vacated"), boxOf("actual")];
                return 960 * (actual.x + actual.width - planned.x - planned.width) / planned.width;
                """)).doubleValue()).isBetween(590.0, 610.0);
    }

    @Test
    void marksABlockageEvenIfItDelaysNobody() throws IOException {
        browser.open(incident(new Incident(Map.of(), List.of(new Incident.Stretch("B-C", 0, 0)), List.of(), 600, 300)));

        assertThat(browser.texts(".verdict strong")).containsExactly("No delay");
        assertThat(browser.count("#graph [clip-path] .closure.blocked")).isEqualTo(1);
        assertThat(browser.flaws()).isEmpty();
    }
}
