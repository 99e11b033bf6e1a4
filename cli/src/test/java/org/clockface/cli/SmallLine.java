package org.clockface.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A scenario folder with two stations and a shuttle. */
final class SmallLine {
    private SmallLine() {}

    static Path write(Path folder) throws IOException {
        Files.createDirectories(folder);
        Files.writeString(folder.resolve("scenario.json"), "{\"formatVersion\": 1}");
        Files.writeString(folder.resolve("locations.csv"), "location,min_turnround_s\nA,240\nB,240\n");
        Files.writeString(folder.resolve("rolling-stock.csv"), "stock,length_m\nunit,60\n");
        Files.writeString(
                folder.resolve("services.csv"), "service,direction,per_hour,stock\nout,down,2,unit\nback,up,2,unit\n");
        Files.writeString(folder.resolve("calls.csv"), "service,location\nout,A\nout,B\nback,B\nback,A\n");
        Files.writeString(folder.resolve("tracks.csv"), """
                track,from,to,running_time_s,headway_s,location,platform_m
                A1,A.buffers,A.east,0,60,A,100
                line,A.east,B.west,600,120,,
                B1,B.west,B.buffers,0,60,B,100
                """);
        return folder;
    }

    /** With double track, and two platforms at each end. */
    static Path writeDoubled(Path folder) throws IOException {
        Files.writeString(write(folder).resolve("tracks.csv"), """
    track,from,to,traffic,running_time_s,headway_s,location,platform_m
    A1,A.buffers,A.east,both,0,60,A,100
    A2,A.buffers,A.east,both,0,60,A,100
    down,A.east,B.west,forward,600,120,,
    up,A.east,B.west,backward,600,120,,
    B1,B.west,B.buffers,both,0,60,B,100
    B2,B.west,B.buffers,both,0,60,B,100
    """);
        return folder;
    }

    static void edit(Path file, String text, String replacement) throws IOException {
        String before = Files.readString(file);
        assertThat(before).contains(text);
        Files.writeString(file, before.replace(text, replacement));
    }
}
