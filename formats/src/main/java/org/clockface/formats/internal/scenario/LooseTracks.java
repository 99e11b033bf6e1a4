package org.clockface.formats.internal.scenario;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.clockface.formats.internal.table.Row;
import org.clockface.formats.internal.text.Spelling;

/** Warns of a track that no train can reach, since a platform with a misspelt node would otherwise just go unused. */
final class LooseTracks {
    /** One of the two sides of a node. */
    private record Side(String node, boolean leaving) {
        Side opposite() {
            return new Side(node, !leaving);
        }
    }

    private LooseTracks() {}

    static void warn(Collection<Row> rows) {
        Set<Side> used = rows.stream().flatMap(row -> sides(row).stream()).collect(Collectors.toSet());
        for (Row row : rows) {
            if (sides(row).stream().noneMatch(side -> used.contains(side.opposite()))) {
                row.warn(
                        TrackRow.ID,
                        "track " + Spelling.quote(row.text(TrackRow.ID)) + " leads to no other track at "
                                + Spelling.quote(row.text(TrackRow.FROM)) + " or "
                                + Spelling.quote(row.text(TrackRow.TO))
                                + ". Check those names, and that it is written the same way along the line as the rest.");
            }
        }
    }

    private static List<Side> sides(Row row) {
        return List.of(
                new Side(row.text(TrackRow.FROM), !isFlipped(row, TrackRow.Flip.FROM)),
                new Side(row.text(TrackRow.TO), isFlipped(row, TrackRow.Flip.TO)));
    }

    private static boolean isFlipped(Row row, TrackRow.Flip end) {
        return row.find(TrackRow.FLIP)
                .filter(flip -> flip == end || flip == TrackRow.Flip.BOTH)
                .isPresent();
    }
}
