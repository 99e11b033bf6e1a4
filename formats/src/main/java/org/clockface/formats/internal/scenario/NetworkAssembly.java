package org.clockface.formats.internal.scenario;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.clockface.domain.network.Location;
import org.clockface.domain.network.Network;
import org.clockface.domain.network.Running;
import org.clockface.domain.network.Track;
import org.clockface.domain.scenario.Separation;
import org.clockface.formats.internal.table.Column;
import org.clockface.formats.internal.table.Row;
import org.clockface.formats.internal.text.Limits;
import org.clockface.formats.internal.text.Problems;
import org.clockface.formats.internal.text.Spelling;

/** Joins the tracks of a layout into a network, and checks what concerns several of them. */
final class NetworkAssembly {
    private final LayoutTracks layout;
    private final Problems problems;
    private final Map<String, Integer> tracksAtNode = new HashMap<>();
    private final Map<String, List<Row>> rowsByCrossing = new LinkedHashMap<>();
    private double sections;

    private NetworkAssembly(LayoutTracks layout, Problems problems) {
        this.layout = layout;
        this.problems = problems;
    }

    static Network build(
            List<Location> locations, LayoutTracks layout, TrackDetails details, double sectionM, Problems problems) {
        NetworkAssembly assembly = new NetworkAssembly(layout, problems);
        List<Track> tracks = new ArrayList<>();
        for (TrackRow row : layout.all()) {
            Track track = row.toTrack(details, sectionM, assembly.passesOver(row));
            assembly.count(track, row.row(), details.separation());
            tracks.add(track);
        }
        if (layout.isWhole()) {
            assembly.warnOfLoneCrossings();
        }
        return new Network(locations, tracks);
    }

    private List<String> passesOver(TrackRow track) {
        Row row = track.row();
        List<String> below = row.find(TrackRow.PASSES_OVER).orElse(List.of());
        if (below.contains(track.id())) {
            row.reject(TrackRow.PASSES_OVER, "names the track itself. Name only the tracks below it.");
        }
        below.forEach(id ->
                layout.namesInAnyLayout().resolve(row.place(TrackRow.PASSES_OVER), TrackRow.PASSES_OVER.name(), id));
        return below.stream()
                .filter(id -> layout.find(id).isPresent())
                .distinct()
                .toList();
    }

    private void count(Track track, Row row, Separation separation) {
        for (Column<String> end : List.of(TrackRow.FROM, TrackRow.TO)) {
            if (tracksAtNode.merge(row.get(end), 1, Integer::sum) > Limits.TRACKS_AT_NODE) {
                throw problems.fatal(
                        row.place(end),
                        end.name() + " " + Spelling.quote(row.get(end)) + " joins more than the limit of "
                                + Limits.TRACKS_AT_NODE + " tracks. Split the node.");
            }
        }
        if (track.running() instanceof Running.Signalled) {
            sections += separation.sectionsOf(track);
            if (sections > Limits.SECTIONS) {
                throw problems.fatal(
                        row.place(row.has(TrackRow.SECTION) ? TrackRow.SECTION : TrackRow.LENGTH),
                        "this track takes the layout beyond the limit of " + Limits.SECTIONS
                                + " detection sections. Raise section_m or signalling.sectionM"
                                + (separation.system().hasMovingBlock() ? ", and signalling.movingBlockM." : "."));
            }
        }
        track.crossings()
                .forEach(crossing -> rowsByCrossing
                        .computeIfAbsent(crossing.id(), id -> new ArrayList<>())
                        .add(row));
    }

    private void warnOfLoneCrossings() {
        rowsByCrossing.forEach((id, rows) -> {
            if (rows.size() == 1) {
                rows.get(0)
                        .warn(
                                TrackRow.CROSSINGS,
                                "crossings names " + Spelling.quote(id)
                                        + ", which no other track does. Give the track that it crosses the same name.");
            }
        });
    }
}
