package org.clockface.formats;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.timetable.Timetable;
import org.clockface.domain.timetable.TimingRow;
import org.clockface.domain.timetable.TrainPath;
import org.clockface.domain.units.Clock;
import org.clockface.formats.internal.table.Column;
import org.clockface.formats.internal.table.Table;
import org.clockface.formats.internal.table.TableReader;
import org.clockface.formats.internal.text.Problems;
import org.clockface.formats.internal.text.Values;

/** Reads and writes timetable.csv. */
public final class TimetableCsv {
    /** A timetable, and what looked doubtful in its file. */
    public record Loaded(Timetable timetable, List<InputProblem> warnings) {
        public Loaded {
            warnings = List.copyOf(warnings);
        }
    }

    private TimetableCsv() {}

    /**
     * Reads a timetable whether or not it keeps the rules, which are the checker's to judge.
     *
     * @throws InputException if it is malformed, or names a service, location or track that the scenario lacks
     */
    public static Loaded read(Path file, Scenario scenario) {
        return read(file, scenario, false);
    }

    /**
     * Reads a timetable of an earlier state of the scenario, for {@link org.clockface.formats.revision.Baselines}. A service,
     * location or track that has gone since is kept, with a warning.
     *
     * @throws InputException if it is malformed
     */
    public static Loaded readEarlier(Path file, Scenario scenario) {
        return read(file, scenario, true);
    }

    private static Loaded read(Path file, Scenario scenario, boolean earlier) {
        Problems problems = new Problems();
        Table table = TableReader.read(file, file.toString(), TimetableRows.COLUMNS, problems);
        Timetable timetable = new TimetableRows(scenario, earlier, problems).read(table);
        problems.throwIfAny();
        return new Loaded(timetable, problems.warnings());
    }

    public static void write(Path file, Timetable timetable) throws IOException {
        TableWriter table =
                new TableWriter(TimetableRows.COLUMNS.stream().map(Column::name).toList());
        for (TrainPath path : timetable.paths()) {
            for (TimingRow row : path.rows()) {
                boolean starts = row.activity() == TimingRow.Activity.START;
                boolean ends = row.activity() == TimingRow.Activity.END;
                table.text(path.train())
                        .text(path.service())
                        .text(Values.keyword(path.kind()))
                        .text(path.direction())
                        .text(row.location())
                        .text(row.track())
                        .text(starts ? "" : Clock.time(row.arrival()))
                        .text(ends ? "" : Clock.time(row.departure()))
                        .text(Values.keyword(row.activity()))
                        .text(String.join(" ", row.via()))
                        .text(ends ? path.forms().orElse("") : "")
                        .endRow();
            }
        }
        table.write(file);
    }
}
