package org.clockface.formats.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.DoubleStream;
import org.clockface.domain.units.Speed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class StudyTest {
    private static final Field SPEED = Field.number("topSpeedKmh", "Top speed", "km/h", 0);
    private static final Field JOURNEY = Field.duration("journeyS", "Journey");
    private static final StudyTable TABLE = StudyTable.of("runs", "Runs", Field.text("name", "Name"), SPEED, JOURNEY)
            .text("=fast")
            .number(1200.25)
            .blank()
            .endRow()
            .build();
    private static final Study STUDY = Study.of("Trial", "Sweep")
            .figure(JOURNEY.of(150.123456))
            .figure(new Figure(SPEED, Value.of(List.of(Speed.ofKmh(245).kmh(), 62.5))))
            .table(TABLE)
            .chart(StudyChart.of("journeyCurve", "Journey", SPEED, JOURNEY)
                    .with("twice", StudyChart.Style.LINE, DoubleStream.of(1, 2), x -> 2 * x))
            .input(SPEED.of(360))
            .build();

    @Test
    void readersSeeRoundedValuesWithUnits() {
        assertThat(STUDY.figures().stream().map(Figure::show)).containsExactly("2:30 min", "245, 63 km/h");
        assertThat(Field.number("share", "Share", "%", 1).of(-0.01).show()).isEqualTo("0.0%");
        assertThat(Field.number("rate", "Rate", "", 4).show(1200.12345)).isEqualTo("1,200.1235");
    }

    @Test
    void jsonKeepsTheFiguresUnrounded() {
        assertThat(StudyJson.of(STUDY).toString().replace('"', '\''))
                .isEqualTo("{'title':'Trial','journeyS':150.123456,'topSpeedKmh':[245,62.5],"
                        + "'runs':[{'name':'=fast','topSpeedKmh':1200.25,'journeyS':null}],"
                        + "'notes':[],'inputs':{'topSpeedKmh':360}}");
    }

    @Test
    void aFolderHasEachTableAndCurve(@TempDir Path folder) throws IOException {
        StudyFiles.write(folder, STUDY);

        assertThat(folder.resolve("runs.csv")).hasContent("name,top_speed_kmh,journey_s\n'=fast,1200.25,");
        assertThat(folder.resolve("journey-curve.csv"))
                .hasContent("series,top_speed_kmh,journey_s\ntwice,1,2\ntwice,2,4");
        assertThat(folder.resolve(StudyFiles.JSON)).content().contains("150.123456");
    }

    @Test
    void noPartCanReplaceAnother() {
        assertThatThrownBy(() ->
                        Study.of("Trial", "Sweep").table(TABLE).table(TABLE).build())
                .hasMessageContaining("runs");
    }
}
