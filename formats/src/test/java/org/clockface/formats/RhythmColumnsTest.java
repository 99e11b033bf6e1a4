package org.clockface.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.clockface.domain.service.Rhythm;
import org.clockface.domain.service.Service;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RhythmColumnsTest {
    @TempDir
    Path folder;

    private Coast with(String out, String back) throws IOException {
        return Coast.copyTo(folder)
                .write("scenario.json", "{\"formatVersion\": 1}")
                .write(
                        "services.csv",
                        "service,direction,stock,per_hour,regular,mirror,step_s\nout,down,emu," + out + "\nback,up,emu,"
                                + back + "\nshort,up,emu,2,,,\n")
                .write("calls.csv", "service,location\nout,A\nout,B\nback,B\nback,A\nshort,C\nshort,B\n")
                .write("couplings.csv", "kind,whole,front,rear\n")
                .write("connections.csv", "location,from,to,min_s\n")
                .write("pins.csv", "train,location\n")
                .write("running-times.csv", "track,running_time_s\n");
    }

    @Test
    void aMirrorMakesBothServicesRegular() throws IOException {
        assertThat(with("2,,,", "2,,out,1m").load().scenario().services())
                .extracting(Service::rhythm)
                .containsExactly(
                        new Rhythm(true, Optional.empty(), 1), new Rhythm(true, Optional.of("out"), 60), Rhythm.FREE);
        assertThat(with("2,TRUE,,", "7,no,,").load().scenario().services())
                .extracting(service -> service.rhythm().regular())
                .containsExactly(true, false, false);
    }

    @Test
    void refusesARhythmThatCannotBeKept() throws IOException {
        assertThat(with("7,yes,,", "2,,,").errors())
                .singleElement()
                .asString()
                .contains("7 regular trains do not divide");
        assertThat(with("4,yes,,120", "2,,,").errors())
                .singleElement()
                .asString()
                .contains("does not divide the 900 s");
        assertThat(with("2,,,", "1,,out,").errors()).singleElement().asString().contains("has 2 trains");
        assertThat(with("2,,,", "2,,short,").errors())
                .singleElement()
                .asString()
                .contains("in reverse");
        assertThat(with("2,,out,", "2,,,").errors()).singleElement().asString().contains("does not make a pair");
        assertThat(with("2,,bakc,", "2,,,").errors()).singleElement().asString().contains("Did you mean 'back'");
    }
}
