package org.clockface.formats;

import org.clockface.analysis.TrainRun;
import org.clockface.domain.timetable.TimingRow;
import org.clockface.formats.internal.text.Place;
import org.clockface.formats.internal.text.Problems;
import org.clockface.formats.internal.text.Spelling;

/** What a timetable must be for another tool to show it. It may break rules, but its time must run forwards. */
public final class Exportable {
    private Exportable() {}

    /** @throws InputException naming the file, if a train goes back in time */
    public static void require(CheckedPattern pattern, String file) {
        Problems problems = new Problems();
        for (TrainRun train : pattern.check().trains()) {
            int timeS = train.departureS();
            for (TrainRun.Visit visit : train.visits()) {
                TimingRow row = visit.row();
                if (row.arrival() < timeS || row.departure() < row.arrival()) {
                    problems.error(
                            Place.of(file),
                            "the times of " + Spelling.quote(train.name()) + " run backwards at "
                                    + Spelling.quote(row.location()) + ". Correct them; clockface check says more.");
                    break;
                }
                timeS = row.departure();
            }
        }
        problems.throwIfAny();
    }
}
