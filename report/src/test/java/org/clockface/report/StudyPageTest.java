package org.clockface.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clockface.analysis.capacity.AreaOccupancy;
import org.clockface.analysis.capacity.CapacityStudy;
import org.clockface.analysis.capacity.Flow;
import org.clockface.analysis.capacity.Saturation;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.testing.Railway;
import org.clockface.formats.CheckedPattern;
import org.clockface.formats.comparison.Comparer;
import org.clockface.formats.comparison.Comparison;
import org.clockface.formats.comparison.Measure;
import org.clockface.formats.comparison.Variant;
import org.clockface.formats.comparison.VariantResult;
import org.clockface.solver.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The reports of capacity studies and comparisons. */
class StudyPageTest {
    @RegisterExtension
    static Browser browser = new Browser();

    @Test
    void showsOccupancyHeadwayAndTheTimetableThatSaturates() throws IOException {
        Railway railway = new Railway().station("A", 2).station("B", 2).doubleLine("A", "B", 600, 1500);
        railway.service("s", 2, "A", "B");
        CheckedPattern pattern = Examples.checked(railway, "s.1 A1:0 B1:600", "s.2 A1:1800 B1:2400");
        Scenario scenario = pattern.scenario();
        CapacityStudy study = CapacityStudy.of(
                scenario,
                AreaOccupancy.allOf(scenario, pattern.check(), 12),
                List.of(Saturation.of(scenario, Flow.of(List.of("s"), Optional.empty()), trial -> Optional.empty())));
        for (int width : List.of(Browser.LAPTOP, Browser.PHONE)) {
            browser.open(Report.ofCapacity(scenario, study, Optional.of(pattern.check()), Examples.SOURCE), width);

            assertThat(browser.texts(".verdict strong")).containsExactly("Over the limits");
            assertThat(browser.texts("#occupancy text")).contains("over: 83.3%", "Limit, 75%");
            assertThat(browser.texts("#headway h3")).containsExactly("Technical headway of s: 1,500 s");
            assertThat(browser.texts("#saturation td strong")).containsExactly("1", "2");
            assertThat(browser.count("#saturation [data-train='1']")).isZero();
            assertThat(browser.flaws()).isEmpty();
        }

        browser.choose("select[name=Time]", "Over a day of 12 such hours");
        assertThat(browser.texts("#occupancy text")).contains("41.7%", "Limit, 60%");
        assertThat(browser.count(".bar.over")).isZero();
        browser.choose("select[name=Timetable]", "S, without it");
        assertThat(browser.count("#saturation [data-train='1'] .path")).isPositive();
    }

    @Test
    void capacityNeedsNoTimetable() throws IOException {
        Scenario scenario = Examples.mainLine().build();
        CapacityStudy study = CapacityStudy.of(scenario, List.of(), List.of());
        browser.open(Report.ofCapacity(scenario, study, Optional.empty(), Examples.SOURCE));
        browser.find("#headway tbody tr:last-child button").click();

        assertThat(browser.texts("#occupancy .note").get(0)).contains("needs a timetable");
        assertThat(browser.texts(".tile").get(0)).contains("to spare", "240 s planned");
        assertThat(browser.texts("#headway h3").get(0)).startsWith("Technical headway of back");
        assertThat(browser.flaws()).isEmpty();
    }

    private static VariantResult result(String name, List<String> impossibility, double... fleetAndTime) {
        List<VariantResult.Run> runs = IntStream.range(0, fleetAndTime.length / 2)
                .mapToObj(i -> new VariantResult.Run(
                        i + 1,
                        0,
                        Map.of(Measure.FLEET, fleetAndTime[2 * i], Measure.TIME_ADDED, fleetAndTime[2 * i + 1])))
                .toList();
        Variant variant = new Variant(name, Examples.branchLine().build(), Optional.empty());
        return new VariantResult(variant, Optional.empty(), runs, Optional.empty(), impossibility);
    }

    @Test
    void aComparisonTellsDifferencesFromNoise() throws IOException {
        Comparison comparison = new Comparison(
                new Comparer.Options(SolveOptions.DEFAULT, 3, List.of()),
                List.of(Measure.TIME_ADDED, Measure.FLEET),
                List.of(
                        result("base", List.of(), 9, 100, 9, 200, 9, 300),
                        result("<b>new", List.of(), 7, 130, 7, 190, 7, 310),
                        result("cheap", List.of("The line is too short."))),
                false);
        for (int width : List.of(Browser.LAPTOP, Browser.PHONE)) {
            browser.open(Report.ofComparison(comparison, Examples.SOURCE), width);

            assertThat(browser.texts(".verdict strong")).containsExactly("2 of 3 variants valid");
            assertThat(browser.texts(".change")).containsExactly("+0:10 min, within the noise", "−2, beyond the noise");
            assertThat(browser.texts("#comparison :is(h3, li)"))
                    .containsExactly("cheap is impossible", "The line is too short.");
            assertThat(browser.count("#spread svg > .run")).isEqualTo(12);
            assertThat(browser.count("b")).isZero();
            assertThat(browser.flaws()).isEmpty();
        }
    }

    @Test
    void lessThanTheUnitShownIsNoDifference() throws IOException {
        Comparison comparison = new Comparison(
                new Comparer.Options(SolveOptions.DEFAULT, 2, List.of()),
                List.of(Measure.TIME_ADDED),
                List.of(result("base", List.of(), 9, 290.3, 9, 290.3), result("new", List.of(), 9, 289.73, 9, 289.73)),
                false);
        browser.open(Report.ofComparison(comparison, Examples.SOURCE), Browser.LAPTOP);

        assertThat(browser.texts(".change")).containsExactly("the same");
        assertThat(browser.count(".change.real")).isZero();
    }
}
