package org.clockface.formats.internal.scenario;

import java.util.List;
import java.util.Optional;
import org.clockface.domain.network.Network;
import org.clockface.domain.network.Track;
import org.clockface.formats.internal.table.Names;
import org.clockface.formats.internal.text.Spelling;

/** The network as far as it could be read, for the tables that refer to it. */
record Infrastructure(Network network, Names locations, LayoutTracks tracks, String layout) {
    /** What keeps a train from being timed at a location in this layout, worded to follow its quoted id. */
    Optional<String> lackAt(String location, boolean stopping) {
        List<Track> there = network.tracksAt(location);
        if (!tracks.isWhole() || there.stream().anyMatch(track -> !stopping || track.isPlatform())) {
            return Optional.empty();
        }
        return Optional.of(
                there.isEmpty()
                        ? "has no track in layout " + Spelling.quote(layout)
                                + ". Name it in the location column of a track."
                        : "has no platform in layout " + Spelling.quote(layout)
                                + ". Give one of its tracks a platform_m, or make the call a pass.");
    }
}
