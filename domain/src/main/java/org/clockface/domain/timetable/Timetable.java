package org.clockface.domain.timetable;

import java.util.List;
import java.util.Optional;

/** The paths of one period. */
public record Timetable(List<TrainPath> paths) {
    public Timetable {
        paths = List.copyOf(paths);
    }

    public Optional<TrainPath> find(String train) {
        return paths.stream().filter(path -> path.train().equals(train)).findFirst();
    }
}
