package org.clockface.formats.internal.table;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import org.clockface.formats.internal.text.Place;
import org.clockface.formats.internal.text.Problems;
import org.clockface.formats.internal.text.Spelling;

/** The ids that other rows may refer to. An unknown one is reported once for each file, where it first stands. */
public final class Names {
    private record Mention(String file, String id) {}

    private final Set<String> ids;
    private final String home;
    private final boolean complete;
    private final Problems problems;
    private final Set<Mention> reported = new HashSet<>();

    /**
     * @param home where the ids are defined, such as {@code locations.csv}
     * @param complete false if an error hid some ids, so that no other can be called unknown
     */
    public Names(Collection<String> ids, String home, boolean complete, Problems problems) {
        this.ids = new LinkedHashSet<>(ids);
        this.home = home;
        this.complete = complete;
        this.problems = problems;
    }

    /** Whether the cell holds a known id. A blank cell does not, and is not reported. */
    public boolean resolve(Row row, Column<?> column) {
        return row.has(column) && resolve(row.place(column), column.name(), row.text(column));
    }

    /** Whether the id is known. {@code label} is the column or key that gives it. */
    public boolean resolve(Place place, String label, String id) {
        if (ids.contains(id)) {
            return true;
        }
        if (complete && !problems.isFull() && reported.add(new Mention(place.file(), id))) {
            problems.error(
                    place,
                    label + " " + Spelling.quote(id) + " is not in " + home + ". "
                            + Spelling.suggest(id, ids, "Correct it, or add it there."));
        }
        return false;
    }
}
