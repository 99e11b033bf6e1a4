package org.clockface.formats.events;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Stream;
import org.clockface.domain.events.Activity;
import org.clockface.domain.events.EventNetwork;
import org.clockface.formats.internal.text.Problems;

/** The two files of a LinTim periodic network, alone in a folder or within a full dataset. */
record LinTimFolder(Path eventsFile, Path activitiesFile) {
    private static final String EVENTS = "Events-periodic.giv";
    private static final String ACTIVITIES = "Activities-periodic.giv";
    private static final String TIMETABLING = "timetabling";
    private static final String CONFIG = "Config.cnf";
    private static final List<String> COLUMNS =
            List.of("id", "type", "from event", "to event", "lower bound", "upper bound", "passengers");

    /** The network that a dataset, a folder or one of the two files stands for. A file may yet be missing. */
    static Optional<LinTimFolder> at(Path path) {
        if (!Files.isDirectory(path)) {
            String name = String.valueOf(path.getFileName()).toLowerCase(Locale.ROOT);
            if (!name.endsWith(".giv")) {
                return Optional.empty();
            }
            return Optional.of(
                    name.startsWith("events")
                            ? new LinTimFolder(path, path.resolveSibling(ACTIVITIES))
                            : new LinTimFolder(path.resolveSibling(EVENTS), path));
        }
        return Stream.of(path, path.resolve(TIMETABLING))
                .filter(LinTimFolder::holdsNetwork)
                .findFirst()
                .or(() -> Optional.of(path.resolve(TIMETABLING))
                        .filter(folder -> Files.exists(path.resolve("basis").resolve(CONFIG))))
                .map(folder -> new LinTimFolder(folder.resolve(EVENTS), folder.resolve(ACTIVITIES)));
    }

    static boolean holdsNetwork(Path folder) {
        return Files.exists(folder.resolve(ACTIVITIES)) || Files.exists(folder.resolve(EVENTS));
    }

    List<Path> files() {
        return Stream.of(eventsFile, activitiesFile, activitiesFile.resolveSibling(EventTimetableFile.NAME))
                .filter(Files::exists)
                .toList();
    }

    EventNetwork read(OptionalInt given, Problems problems) {
        List<Long> events = events(problems);
        RowFile file = RowFile.read(activitiesFile, problems);
        String advice = "Add it to " + eventsFile.getFileName() + ", or correct the number.";
        List<Activity> activities = ActivityRows.read(file, file.rows(), COLUMNS, events, advice);
        problems.throwIfAny();
        Optional<Periods.Stated> stated = config().flatMap(config -> LinTimConfig.period(config, problems));
        stated.ifPresent(period -> period.confirm(given, problems));
        int period = stated.map(Periods.Stated::period)
                .orElseGet(() -> given.orElseGet(() -> Periods.assume(activities, file.place(), problems)));
        Path name = dataset().getFileName();
        return new EventNetwork(name == null ? "network" : name.toString(), period, events, activities);
    }

    /** Only the ids matter, and the other columns differ between versions of LinTim. */
    private List<Long> events(Problems problems) {
        RowFile file = RowFile.read(eventsFile, problems);
        if (file.rows().size() > EventLimits.EVENTS) {
            throw problems.fatal(
                    file.place(file.rows().get(EventLimits.EVENTS), 0), RowFile.tooMany("events", EventLimits.EVENTS));
        }
        Map<Long, Integer> lines = new HashMap<>();
        List<Long> ids = new ArrayList<>();
        for (Row row : file.rows()) {
            ids.add(file.newId(row, "event", lines));
        }
        problems.throwIfAny();
        return ids;
    }

    private Path dataset() {
        Path folder = activitiesFile.toAbsolutePath().resolveSibling(".").normalize();
        return folder.endsWith(TIMETABLING) ? folder.resolve("..").normalize() : folder;
    }

    private Optional<Path> config() {
        return Stream.of(dataset().resolve("basis").resolve(CONFIG), activitiesFile.resolveSibling(CONFIG))
                .filter(Files::exists)
                .findFirst();
    }
}
