package org.clockface.report.internal.pattern;

import java.util.Optional;
import org.clockface.domain.network.DirectedTrack;
import org.clockface.domain.network.Track;
import org.clockface.domain.running.Resource;
import org.clockface.report.internal.Measure;

/** Where a resource lies on a track, from a train's entry. A turnout belongs to the track that leads up to it. */
record Extent(double fromM, double toM) {
    static Optional<Extent> on(DirectedTrack way, Resource resource) {
        Track track = way.track();
        return switch (resource.kind()) {
            case SECTION ->
                resource.place().equals(track.id()) ? Optional.of(section(way, resource.section())) : Optional.empty();
            case TURNOUT ->
                resource.place().equals(track.node(way.exit()))
                        ? Optional.of(point(Measure.lengthM(track)))
                        : Optional.empty();
            case CROSSING ->
                track.crossings().stream()
                        .filter(crossing -> crossing.id().equals(resource.place()))
                        .map(crossing ->
                                point(Measure.isKnown(track) ? way.along(crossing.atM()) : Measure.lengthM(track) / 2))
                        .findFirst();
        };
    }

    private static Extent section(DirectedTrack way, int section) {
        double sectionM = Measure.sectionM(way.track());
        double oneEndM = way.along((section - 1) * sectionM);
        double otherEndM = way.along(section * sectionM);
        return new Extent(Math.min(oneEndM, otherEndM), Math.max(oneEndM, otherEndM));
    }

    private static Extent point(double atM) {
        return new Extent(atM, atM);
    }
}
