package org.clockface.formats.internal.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.clockface.domain.network.Track;
import org.clockface.domain.service.Call;
import org.clockface.domain.service.Pin;
import org.clockface.domain.service.Service;
import org.clockface.domain.units.Period;
import org.clockface.formats.internal.table.Column;
import org.clockface.formats.internal.table.Row;
import org.clockface.formats.internal.text.CellSeconds;
import org.clockface.formats.internal.text.Problems;
import org.clockface.formats.internal.text.Spelling;
import org.clockface.formats.internal.text.Values;

/** Reads pins.csv. */
final class PinTable {
    private static final Column<String> TRAIN = Column.required("train", Values.TEXT);
    private static final Column<String> LOCATION = Column.required("location", Values.TEXT);
    private static final Column<String> TRACK = Column.optional("track", Values.TEXT);
    private static final Pattern TRAIN_NAME = Pattern.compile("(?s)(.+)\\.([1-9]\\d{0,8})");

    private final Column<Integer> arrival;
    private final Column<Integer> departure;
    private final Infrastructure infrastructure;
    private final Catalogue<Service> services;
    private final Period period;
    private final Problems problems;
    private final Map<List<String>, Row> seen = new HashMap<>();

    PinTable(Infrastructure infrastructure, Catalogue<Service> services, Period period, Problems problems) {
        this.infrastructure = infrastructure;
        this.services = services;
        this.period = period;
        this.problems = problems;
        arrival = Column.optional("arrival_s", CellSeconds.momentIn(period));
        departure = Column.optional("departure_s", CellSeconds.momentIn(period));
    }

    List<Pin> read(ScenarioFolder folder) {
        return folder
                .read(ScenarioFolder.Sheet.PINS, List.of(TRAIN, LOCATION, arrival, departure, TRACK), problems)
                .soundRows()
                .stream()
                .flatMap(row -> pin(row).stream())
                .toList();
    }

    private Optional<Pin> pin(Row row) {
        boolean located = infrastructure.locations().resolve(row, LOCATION);
        Optional<Service> service = serviceOf(row);
        if (!located || service.isEmpty()) {
            return Optional.empty();
        }
        Row first = seen.putIfAbsent(List.of(row.get(TRAIN), row.get(LOCATION)), row);
        if (first != null) {
            row.reject(TRAIN, "is already pinned here on line " + first.lineNumber() + ". Put both pins in one row.");
        }
        if (!row.has(arrival) && !row.has(departure) && !row.has(TRACK)) {
            row.require(departure, "a pin needs an arrival_s, a departure_s or a track");
        }
        checkCall(row, service.get().calls());
        return Optional.of(new Pin(
                row.get(TRAIN), row.get(LOCATION), wrapped(row, arrival), wrapped(row, departure), row.find(TRACK)));
    }

    private OptionalInt wrapped(Row row, Column<Integer> column) {
        return row.has(column) ? OptionalInt.of(period.wrap(row.get(column))) : OptionalInt.empty();
    }

    private Optional<Service> serviceOf(Row row) {
        Matcher name = TRAIN_NAME.matcher(row.get(TRAIN));
        if (!name.matches()) {
            row.reject(
                    TRAIN,
                    "is not the name of a train. Write its service and number, like "
                            + Spelling.quote(row.get(TRAIN) + ".1") + ".");
            return Optional.empty();
        }
        if (!services.names().resolve(row.place(TRAIN), "the train's service", name.group(1))) {
            return Optional.empty();
        }
        Optional<Service> service = services.find(name.group(1));
        if (service.isPresent()
                && Integer.parseInt(name.group(2)) > service.get().trains()) {
            int trains = service.get().trains();
            row.reject(
                    TRAIN,
                    trains == 0
                            ? "does not run, since its service has no trains. Remove the pin."
                            : "does not run. The last train of its service is "
                                    + Spelling.quote(service.get().trainName(trains)) + ".");
            return Optional.empty();
        }
        return service;
    }

    private void checkCall(Row row, List<Call> calls) {
        List<String> locations = calls.stream().map(Call::location).toList();
        int index = locations.indexOf(row.get(LOCATION));
        if (index < 0) {
            row.reject(
                    LOCATION,
                    "is not one of the train's calls. Add it to calls.csv, as a pass if the train does not stop.");
            return;
        }
        Call call = calls.get(index);
        if (index == 0 && row.has(arrival)) {
            row.reject(arrival, "is at the train's origin, where it does not arrive. Pin departure_s instead.");
        } else if (index == calls.size() - 1 && row.has(departure)) {
            row.reject(departure, "is at the train's destination, which it does not leave. Pin arrival_s instead.");
        } else if (!call.stops()
                && row.has(arrival)
                && row.has(departure)
                && !wrapped(row, arrival).equals(wrapped(row, departure))) {
            row.reject(departure, "differs from arrival_s, but the train passes here. Give one time.");
        }
        if (row.has(TRACK) && infrastructure.tracks().isWhole()) {
            List<String> allowed = infrastructure.network().tracksAt(call.location()).stream()
                    .filter(call::allows)
                    .map(Track::id)
                    .toList();
            if (!allowed.contains(row.get(TRACK))) {
                row.reject(
                        TRACK,
                        "is not one that the call allows in layout " + Spelling.quote(infrastructure.layout()) + ". "
                                + Spelling.suggest(row.get(TRACK), allowed, "Check the platforms in calls.csv."));
            }
        }
    }
}
