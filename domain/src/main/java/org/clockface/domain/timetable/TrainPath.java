package org.clockface.domain.timetable;

import java.util.List;
import java.util.Optional;
import org.clockface.domain.service.Service;

/**
 * One train or spare path, repeated every period.
 *
 * @param rows its timing points in running order, from a start to an end
 * @param forms the train that its stock works next, after a turnround
 */
public record TrainPath(
        String train,
        String service,
        Service.Kind kind,
        String direction,
        List<TimingRow> rows,
        Optional<String> forms) {

    public TrainPath {
        rows = List.copyOf(rows);
        if (rows.size() < 2) {
            throw new IllegalArgumentException("Train " + train + " needs a start and an end");
        }
    }

    public boolean isSpare() {
        return kind == Service.Kind.SPARE;
    }

    public TimingRow first() {
        return rows.get(0);
    }

    public TimingRow last() {
        return rows.get(rows.size() - 1);
    }

    public int journeyS() {
        return last().arrival() - first().departure();
    }

    public TrainPath shifted(int seconds) {
        return withRows(rows.stream().map(row -> row.shifted(seconds)).toList());
    }

    public TrainPath withRows(List<TimingRow> replacement) {
        return new TrainPath(train, service, kind, direction, replacement, forms);
    }
}
