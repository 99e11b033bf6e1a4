package org.clockface.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.stream.DoubleStream;
import org.clockface.formats.study.Field;
import org.clockface.formats.study.Study;
import org.clockface.formats.study.StudyChart;
import org.clockface.formats.study.StudyChart.Style;
import org.clockface.formats.study.StudyTable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** The reports of engineering studies. */
class CurvesPageTest {
    @RegisterExtension
    static Browser browser = new Browser();

    private static final Field SPEED = Field.number("speedKmh", "Speed", "km/h", 0);
    private static final Field ENERGY = Field.number("energyKwh", "Energy", "kWh", 0);

    private static DoubleStream speeds() {
        return DoubleStream.of(100, 200, 300);
    }

    private static Report report() {
        Study study = Study.of("<b>Trial", "Sweep")
                .figure(ENERGY.of(12_345))
                .note("<b>Assumed")
                .table(StudyTable.of("runs", "Runs", Field.text("name", "Name"), ENERGY)
                        .text("<b>slow")
                        .number(-1500)
                        .endRow()
                        .build())
                .chart(StudyChart.of("energy", "Energy by speed", SPEED, ENERGY)
                        .with("<b>Net", Style.DOTTED_LINE, speeds(), speed -> speed * speed)
                        .with("Gross", Style.DASHED, DoubleStream.of(100, 300), speed -> 100 * speed)
                        .with("Limit", Style.STEPS, DoubleStream.of(100, 300), speed -> 200 * speed)
                        .withMark("Planned, with a long name", 300, 90_000)
                        .withMark("Just beside it", 299, 89_000))
                .chart(StudyChart.of("journey", "Journey", SPEED, Field.duration("journeyS", "Journey"))
                        .with("Journey", Style.LINE, speeds(), speed -> 3000 - speed))
                .chart(StudyChart.of("lone", "One value", SPEED, Field.count("fleet", "Fleet"))
                        .with("Fleet", Style.LINE, DoubleStream.of(200), speed -> 10))
                .chart(StudyChart.of("empty", "No values", SPEED, ENERGY).with("None", Style.LINE, List.of()))
                .input(SPEED.of(360))
                .build();
        return StudyReport.of(study, Examples.SOURCE);
    }

    @Test
    void showsFiguresChartsAndTablesOnAnyScreen() throws IOException {
        for (int width : List.of(Browser.LAPTOP, Browser.PHONE)) {
            browser.open(report(), width);

            assertThat(browser.texts(".verdict strong")).containsExactly("12,345 kWh");
            assertThat(browser.texts("#charts h3")).containsExactly("Energy by speed", "Journey", "One value");
            assertThat(browser.texts("#charts text"))
                    .contains("Speed, km/h", "Energy, kWh", "<b>Net", "Planned, with a long name", "46:00");
            assertThat(browser.texts("#tables tbody :is(th, td)")).containsExactly("<b>slow", "\u22121,500");
            assertThat(browser.texts("#basis dd")).contains("360 km/h");
            assertThat(browser.count("b")).isZero();
            assertThat(browser.flaws()).isEmpty();
        }
    }

    @Test
    void readsOutEverySeriesAndSavesTheChart() throws IOException, InterruptedException {
        browser.open(report());
        browser.user().moveToElement(browser.find("#charts .hit")).perform();

        assertThat(browser.texts(".tooltip > *"))
                .containsExactly("Speed: 200 km/h", "<b>Net: 40,000 kWh", "Gross: 20,000 kWh", "Limit: 20,000 kWh");
        assertThat(browser.download("#charts figcaption button", "energy-by-speed.svg"))
                .content()
                .contains("Just beside it", "stroke-dasharray");
    }
}
