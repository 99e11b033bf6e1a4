package org.clockface.formats;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.clockface.formats.internal.table.Column;
import org.clockface.formats.internal.table.Row;
import org.clockface.formats.internal.table.Table;
import org.clockface.formats.internal.table.TableReader;
import org.clockface.formats.internal.text.Place;
import org.clockface.formats.internal.text.Problems;
import org.clockface.formats.internal.text.Spelling;
import org.clockface.formats.internal.text.Values;
import org.clockface.solver.junction.JunctionLayout;
import org.clockface.solver.junction.JunctionRoute;
import org.clockface.solver.junction.Movement;

/** Reads the quick table of a junction's movements, which needs no scenario. */
public final class MovementTable {
    /** A plan lists every train, which bounds how many there can be. */
    public static final int MOST_TRAINS = 100_000;

    private static final int MOST_MOVEMENTS = 200;
    private static final int MOST_ROWS = 1000;
    private static final int MOST_RESOURCES = 200;

    private static final Column<String> MOVEMENT = Column.required("movement", Values.TEXT);
    private static final Column<Integer> TRAINS =
            new Column<>("per_hour", new Values.Whole(0, MOST_TRAINS), Column.Need.HEADING);
    private static final Column<List<String>> RESOURCES = Column.required("resources", Values.WORDS);

    /** The junction, named after its file, and what looked doubtful. */
    public record Loaded(JunctionLayout layout, List<InputProblem> warnings) {
        public Loaded {
            warnings = List.copyOf(warnings);
        }
    }

    private MovementTable() {}

    /** Throws {@link InputException} on bad input. */
    public static Loaded read(Path file) {
        Problems problems = new Problems();
        Table table = TableReader.read(file, file.toString(), List.of(MOVEMENT, TRAINS, RESOURCES), problems);
        if (table.readable() && table.rows().isEmpty()) {
            problems.error(new Place(table.file(), 1, 1), "the table has no rows. Add a movement below the header.");
        }
        Map<String, List<Row>> rows = table.soundRows().stream()
                .collect(Collectors.groupingBy(row -> row.get(MOVEMENT), LinkedHashMap::new, Collectors.toList()));
        if (rows.size() > MOST_MOVEMENTS || table.rows().size() > MOST_ROWS) {
            throw problems.fatal(
                    Place.of(table.file()),
                    "the table has more than the limit of " + MOST_MOVEMENTS + " movements or " + MOST_ROWS
                            + " rows. Study one junction at a time.");
        }
        problems.throwIfAny();
        table.rows().forEach(MovementTable::checkResources);
        warnOfCase(table);
        List<Movement> movements =
                rows.values().stream().map(MovementTable::movement).toList();
        if (movements.stream().mapToInt(Movement::trains).sum() > MOST_TRAINS) {
            problems.error(
                    Place.of(table.file()),
                    "the table has more than the limit of " + MOST_TRAINS + " trains. Give the trains of one hour.");
        }
        problems.throwIfAny();
        String name = String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
        return new Loaded(JunctionLayout.ofTable(name, movements), problems.warnings());
    }

    /** Read as part of a name, a separator would hide a conflict and so give too few slots. */
    private static void checkResources(Row row) {
        if (row.text(RESOURCES).matches("(?s).*[,;|].*")) {
            row.reject(RESOURCES, "holds a comma, semicolon or bar. Separate the resources by spaces alone.");
        } else if (row.get(RESOURCES).size() > MOST_RESOURCES) {
            row.reject(
                    RESOURCES,
                    "has more than the limit of " + MOST_RESOURCES
                            + " resources. Name only those that movements share.");
        }
    }

    private static void warnOfCase(Table table) {
        Map<String, String> spellings = new HashMap<>();
        for (Row row : table.rows()) {
            for (String resource : row.get(RESOURCES)) {
                String first = spellings.computeIfAbsent(resource.toLowerCase(Locale.ROOT), key -> resource);
                if (!first.equals(resource)) {
                    row.warn(
                            RESOURCES,
                            Spelling.quote(resource) + " and " + Spelling.quote(first)
                                    + " count as two resources. If they are one, spell them alike.");
                }
            }
        }
    }

    private static Movement movement(List<Row> rows) {
        Row counted = rows.stream().filter(row -> row.has(TRAINS)).findFirst().orElse(rows.get(0));
        counted.require(TRAINS, "a movement needs its number of trains");
        for (Row row : rows) {
            if (row.has(TRAINS) && !row.find(TRAINS).equals(counted.find(TRAINS))) {
                row.reject(
                        TRAINS,
                        "differs from line " + counted.lineNumber()
                                + ". A repeated movement is another route for the same trains, so repeat the number or leave it blank.");
            }
        }
        List<JunctionRoute> routes = rows.stream()
                .map(row -> JunctionRoute.using(row.get(RESOURCES)))
                .distinct()
                .toList();
        return Movement.of(counted.get(MOVEMENT), counted.find(TRAINS).orElse(0), routes);
    }
}
