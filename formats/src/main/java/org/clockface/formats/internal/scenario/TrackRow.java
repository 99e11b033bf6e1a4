package org.clockface.formats.internal.scenario;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.clockface.domain.network.Running;
import org.clockface.domain.network.Track;
import org.clockface.domain.units.Speed;
import org.clockface.formats.internal.table.Column;
import org.clockface.formats.internal.table.Row;
import org.clockface.formats.internal.text.BadValueException;
import org.clockface.formats.internal.text.CellSeconds;
import org.clockface.formats.internal.text.Limits;
import org.clockface.formats.internal.text.Notation;
import org.clockface.formats.internal.text.Values;

/** Makes a track of a row of tracks.csv or of a layout. */
final class TrackRow {
    enum Flip {
        FROM,
        TO,
        BOTH
    }

    static final Column<String> ID = Column.required("track", Values.WORD);

    // A layout's row that removes a track needs no nodes, so their cells are checked here and not by the table.
    static final Column<String> FROM = new Column<>("from", Values.TEXT, Column.Need.HEADING);
    static final Column<String> TO = new Column<>("to", Values.TEXT, Column.Need.HEADING);
    static final Column<Track.Traffic> TRAFFIC = Column.optional("traffic", new Values.Keyword<>(Track.Traffic.class));
    static final Column<Flip> FLIP = Column.optional("flip", new Values.Keyword<>(Flip.class));
    static final Column<Double> LENGTH = Column.optional("length_m", Values.POSITION_M);
    static final Column<Double> SPEED = Column.optional("speed_kmh", Values.SPEED_KMH);
    static final Column<Double> SECTION = Column.optional("section_m", Values.SECTION_M);
    static final Column<Integer> RUNNING_TIME = Column.optional("running_time_s", CellSeconds.DURATION);
    static final Column<Integer> HEADWAY = Column.optional("headway_s", CellSeconds.atLeast(1));
    static final Column<String> LOCATION = Column.optional("location", Values.TEXT);
    static final Column<Double> LOCATION_AT = Column.optional("location_m", Values.POSITION_M);
    static final Column<Double> PLATFORM = Column.optional("platform_m", new Values.Decimal(1, Limits.TRACK_M));
    static final Column<List<String>> CLEARANCES = Column.optional("clearances", Values.WORDS);
    static final Column<List<String>> CROSSINGS = Column.optional("crossings", Values.WORDS);
    static final Column<List<String>> PASSES_OVER = Column.optional("passes_over", Values.WORDS);
    static final List<Column<?>> COLUMNS = List.of(
            ID,
            FROM,
            TO,
            TRAFFIC,
            FLIP,
            LENGTH,
            SPEED,
            SECTION,
            RUNNING_TIME,
            HEADWAY,
            LOCATION,
            LOCATION_AT,
            PLATFORM,
            CLEARANCES,
            CROSSINGS,
            PASSES_OVER);

    private static final double FASTEST_MS = 600 / 3.6;

    private final Row row;
    private final double lengthM;
    private final List<Track.Crossing> crossings = new ArrayList<>();

    private TrackRow(Row row) {
        this.row = row;
        this.lengthM = row.find(LENGTH).orElse(0.0);
    }

    /** Empty if the row has an error. */
    static Optional<TrackRow> check(Row row) {
        TrackRow track = new TrackRow(row);
        if (row.isSound()) {
            track.checkNodes();
            track.checkRunning();
        }
        if (row.isSound()) {
            track.checkTimingPoint();
            row.find(CROSSINGS).orElse(List.of()).forEach(track::addCrossing);
        }
        return row.isSound() ? Optional.of(track) : Optional.empty();
    }

    private void checkNodes() {
        row.require(FROM, "a track runs between two nodes");
        row.require(TO, "a track runs between two nodes");
        if (row.has(FROM) && row.text(FROM).equals(row.text(TO))) {
            row.reject(TO, "is also the node that the track starts from. Give its ends different nodes.");
        }
    }

    private void checkRunning() {
        if (isTimed()) {
            row.require(HEADWAY, "a track with a running time needs it");
            if (row.find(RUNNING_TIME)
                    .filter(timeS -> timeS > 0 && lengthM > FASTEST_MS * timeS)
                    .isPresent()) {
                row.warn(
                        RUNNING_TIME,
                        "running_time_s means more than 600 km/h over length_m. It counts seconds, so write minutes like 6m.");
            }
            if (row.has(SECTION)) {
                row.warn(SECTION, "section_m is ignored on timed track. Remove it, or the running time.");
            }
        } else if (row.has(HEADWAY)) {
            row.require(RUNNING_TIME, "headway_s is, which only timed track has");
        } else {
            row.require(LENGTH, "a track without running_time_s is signalled and needs it");
            row.require(SPEED, "a track without running_time_s is signalled and needs it");
            if (row.has(LENGTH) && lengthM < 1) {
                row.reject(LENGTH, "is too short for signalled track. Give at least 1 m.");
            }
        }
    }

    private void checkTimingPoint() {
        if (row.has(PLATFORM) || row.has(LOCATION_AT)) {
            row.require(LOCATION, (row.has(PLATFORM) ? PLATFORM : LOCATION_AT).name() + " is");
        }
        if (!isTimed() && row.find(PLATFORM).orElse(0.0) > lengthM) {
            row.reject(
                    PLATFORM,
                    "is longer than the track's " + Values.show(lengthM) + " m. Shorten it, or raise length_m.");
        }
        if (row.find(LOCATION_AT).orElse(0.0) > lengthM) {
            row.reject(LOCATION_AT, beyondTheEnd());
        }
    }

    private void addCrossing(String written) {
        int mark = written.lastIndexOf('@');
        String id = mark < 0 ? written : written.substring(0, mark);
        try {
            if (id.isEmpty()
                    || crossings.stream().anyMatch(crossing -> crossing.id().equals(id))) {
                throw new BadValueException("needs a name of its own. Write NAME or NAME@METRES, each name once.");
            }
            double atM = mark < 0 ? lengthM / 2 : Values.POSITION_M.parse(written.substring(mark + 1), Notation.PLAIN);
            if (atM > lengthM) {
                throw new BadValueException(beyondTheEnd());
            }
            crossings.add(new Track.Crossing(id, atM));
        } catch (BadValueException e) {
            row.error(CROSSINGS, e.about(CROSSINGS.name(), written));
        }
    }

    String beyondTheEnd() {
        return row.has(LENGTH)
                ? "lies beyond the end of the track. Give from 0 to " + Values.show(lengthM)
                        + " m, counted from its from node."
                : "is a distance along a track that has no length. Give the track a length_m.";
    }

    Row row() {
        return row;
    }

    String id() {
        return row.text(ID);
    }

    boolean isTimed() {
        return row.has(RUNNING_TIME);
    }

    double lengthM() {
        return lengthM;
    }

    Track toTrack(TrackDetails details, double usualSectionM, List<String> passesOver) {
        Running running = isTimed()
                ? new Running.Timed(
                        row.get(RUNNING_TIME),
                        row.get(HEADWAY),
                        row.find(SPEED).map(Speed::ofKmh),
                        details.timesByService(id()),
                        details.timesByStock(id()))
                : new Running.Signalled(
                        Speed.ofKmh(row.get(SPEED)),
                        row.find(SECTION).orElse(usualSectionM),
                        details.limits(id()),
                        details.gradients(id()));
        return new Track(
                id(),
                row.get(FROM),
                row.get(TO),
                row.find(TRAFFIC).orElse(Track.Traffic.BOTH),
                row.find(FLIP).map(TrackRow::ends).orElse(Set.of()),
                lengthM,
                running,
                row.find(LOCATION)
                        .map(location -> new Track.TimingPoint(
                                location,
                                row.find(LOCATION_AT).orElse(lengthM / 2),
                                row.find(PLATFORM).map(OptionalDouble::of).orElseGet(OptionalDouble::empty))),
                Set.copyOf(row.find(CLEARANCES).orElse(List.of())),
                crossings,
                passesOver);
    }

    private static Set<Track.End> ends(Flip flip) {
        return switch (flip) {
            case FROM -> Set.of(Track.End.FROM);
            case TO -> Set.of(Track.End.TO);
            case BOTH -> Set.of(Track.End.FROM, Track.End.TO);
        };
    }
}
