package org.clockface.formats.capacity;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.clockface.analysis.Asset;
import org.clockface.analysis.TrackUse;
import org.clockface.analysis.capacity.AreaOccupancy;
import org.clockface.analysis.capacity.CapacityStudy;
import org.clockface.analysis.capacity.HeadwayProfile;
import org.clockface.analysis.capacity.Saturation;
import org.clockface.formats.AtomicFile;
import org.clockface.formats.Json;
import org.clockface.formats.PatternFiles;
import org.clockface.formats.TableWriter;
import org.clockface.formats.TimetableCsv;

/** Writes the files of a capacity study into a folder. */
public final class CapacityFiles {
    private static final String SUMMARY = "capacity.json";
    private static final String OCCUPANCY = "occupancy.csv";
    private static final String HEADWAYS = "headways.csv";
    private static final String SATURATION = "saturation";
    private static final int LONGEST_NAME = 80;

    private CapacityFiles() {}

    /** Whether writing into the folder could replace this file, or a file of this folder, by any path. */
    public static boolean endangers(Path folder, Path input) throws IOException {
        if (!Files.exists(input)) {
            return false;
        }
        for (String name : List.of(SUMMARY, OCCUPANCY, HEADWAYS, SATURATION)) {
            Path output = folder.resolve(name);
            if (Files.exists(output) && input.toRealPath().startsWith(output.toRealPath())) {
                return true;
            }
        }
        return false;
    }

    /** Where a saturated scenario and its timetable go, within the study's folder. */
    public static String folder(CapacityStudy study, Saturation saturation, boolean withMargin) {
        String name = safeName(saturation);
        boolean shared = study.saturations().stream()
                        .filter(other -> safeName(other).equalsIgnoreCase(name))
                        .count()
                > 1;
        String number = shared ? "." + (study.saturations().indexOf(saturation) + 1) : "";
        return SATURATION + "/" + name + number + (withMargin ? "/with-margin" : "/without-margin");
    }

    private static String safeName(Saturation saturation) {
        String name = saturation.flow().name().replaceAll("[^A-Za-z0-9+-]", "_");
        return name.substring(0, Math.min(name.length(), LONGEST_NAME));
    }

    /** The summary is written last, so that it never speaks for files that are not there yet. */
    public static void write(Path folder, CapacityStudy study, JsonNode summary) throws IOException {
        occupancy(study.occupancy()).write(folder.resolve(OCCUPANCY));
        headways(study.headways()).write(folder.resolve(HEADWAYS));
        for (Saturation saturation : study.saturations()) {
            writeFit(folder.resolve(folder(study, saturation, true)), saturation, saturation.withMargin());
            writeFit(folder.resolve(folder(study, saturation, false)), saturation, saturation.withoutMargin());
        }
        AtomicFile.write(folder.resolve(SUMMARY), Json.text(summary));
    }

    private static void writeFit(Path folder, Saturation saturation, Saturation.Fit fit) throws IOException {
        if (fit.shown().isPresent()) {
            String lifted = saturation.lifted().isEmpty()
                    ? ""
                    : " Lifted from the original: " + String.join(", ", saturation.lifted()) + ".";
            new SaturatedScenario(fit.scenario(), "One flow alone, with no pathing time." + lifted).write(folder);

            TimetableCsv.write(
                    folder.resolve(PatternFiles.TIMETABLE), fit.shown().get().timetable());
        }
    }

    private static TableWriter occupancy(List<AreaOccupancy> rows) {
        TableWriter table = new TableWriter(
                "area",
                "kind",
                "locations",
                "trains",
                "occupied_s",
                "peak",
                "day",
                "most_hours_a_day",
                "verdict",
                "critical_resource",
                "least_buffer_s",
                "first_train",
                "second_train",
                "buffer_resource");
        for (AreaOccupancy row : rows) {
            Optional<TrackUse.Succession> closest = row.compression().leastBuffer();
            table.text(row.area().name())
                    .text(Cells.keyword(row.area().kind()))
                    .text(Cells.words(row.area().locations()))
                    .number(row.compression().trains())
                    .number(row.compression().occupiedS(), 2)
                    .number(row.peak(), CapacityJson.SHARE_DECIMALS)
                    .number(row.day(), CapacityJson.SHARE_DECIMALS)
                    .number(row.mostHoursADay(), 2)
                    .text(Cells.keyword(row.verdict()))
                    .text(row.compression().critical().stream()
                            .findFirst()
                            .map(Asset::id)
                            .orElse(""));
            Cells.numberOrBlank(table, closest.map(TrackUse.Succession::bufferS));
            table.text(closest.map(TrackUse.Succession::firstTrain).orElse(""))
                    .text(closest.map(TrackUse.Succession::secondTrain).orElse(""))
                    .text(closest.map(pair -> pair.asset().id()).orElse(""))
                    .endRow();
        }
        return table;
    }

    private static TableWriter headways(List<HeadwayProfile> profiles) {
        TableWriter table = new TableWriter("service", "distance_m", "resource", "headway_s", "limiting");
        for (HeadwayProfile profile : profiles) {
            HeadwayProfile.Point limiting = profile.limiting();
            for (HeadwayProfile.Point point : profile.points()) {
                table.text(profile.service())
                        .number(point.distanceM(), 0)
                        .text(point.asset().id())
                        .number(point.headwayS(), 2)
                        .text(point.equals(limiting) ? "yes" : "")
                        .endRow();
            }
        }
        return table;
    }
}
