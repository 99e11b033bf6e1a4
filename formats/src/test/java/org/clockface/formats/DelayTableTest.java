package org.clockface.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;
import org.clockface.domain.delay.DelayDistribution;
import org.clockface.domain.delay.DelaySource;
import org.clockface.domain.delay.Delays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DelayTableTest {
    private static final String HEADER =
            "source,location,track,service,direction,share_percent,distribution,mean_s,sd_s,measured_s,profile\n";

    @TempDir
    Path folder;

    private Coast with(String rows) throws IOException {
        return Coast.copyTo(folder).write("delays.csv", HEADER + rows);
    }

    @Test
    void withoutATableTheDefaultHoldsAndAnEmptyTableDelaysNothing() throws IOException {
        assertThat(Coast.scenario().delays()).isEqualTo(Delays.DEFAULT);
        assertThat(with("").load().scenario().delays()).isEqualTo(Delays.NONE);
    }

    @Test
    void readsEachDistributionAndTheChosenProfile() throws IOException {
        Coast coast = with("""
                origin,A,,main,,20,,2m,,,
                Station,B,,,up,,Log-Normal,90,45,,wet
                origin,,,,,50,,,,0x3 2m 60 x 2,dry
                """);
        DelaySource always = new DelaySource(
                DelaySource.Site.ORIGIN,
                Optional.of("A"),
                Optional.of("main"),
                Optional.empty(),
                0.2,
                new DelayDistribution.Exponential(120));
        assertThat(coast.load().scenario().delays().sources()).containsExactly(always);
        assertThat(coast.load("delayProfile=wet").scenario().delays().sources())
                .containsExactly(
                        always,
                        new DelaySource(
                                DelaySource.Site.STATION,
                                Optional.of("B"),
                                Optional.empty(),
                                Optional.of("up"),
                                1,
                                new DelayDistribution.LogNormal(90, 45)));
        assertThat(coast.load("delayProfile=dry")
                        .scenario()
                        .delays()
                        .sources()
                        .get(1)
                        .meanS())
                .isEqualTo(20);
        assertThat(coast.warnings()).isEmpty();
        assertThat(coast.errors("delayProfile=wett")).singleElement().asString().contains("Did you mean 'wet'?");
    }

    @Test
    void namesEveryFault() throws IOException {
        assertThat(with("""
                origin,,,,,,log-normal,60,,,
                origin,,,,,,exponential,60,30,,
                entry,B,,,,,,60,,,
                origin,,branch,,,,,60,,,
                origin,,,,,120,,60,,,
                origin,,,,,,,,,"60,120",
                origin,,,mian,,,,60,,,
                origin,,,,,,,45,,,
                origin,,,,,,,45,,,
                """).errors())
                .satisfiesExactly(
                        error -> assertThat(error).contains("delays.csv:2:9", "sd_s is not given"),
                        error -> assertThat(error).contains("delays.csv:3:9", "has no meaning"),
                        error -> assertThat(error).contains("delays.csv:4:2", "cannot place an entry"),
                        error -> assertThat(error).contains("delays.csv:5:3", "places only an entry"),
                        error -> assertThat(error).contains("delays.csv:6:6", "out of range"),
                        error -> assertThat(error).contains("delays.csv:7:10", "spaces between"),
                        error -> assertThat(error).contains("delays.csv:8:4", "'main'"),
                        error -> assertThat(error).contains("delays.csv:10:1", "already on line 9"));
    }

    @Test
    void warnsOfRowsThatDelayNothing() throws IOException {
        assertThat(with("origin,VIADUCT,,,,,,60,,,\nentry,,down,,,,,60,,,\n").warnings())
                .hasSize(2)
                .allMatch(warning -> warning.contains("no train meets"));
        assertThat(with("origin,,,,,,,60,,,wet\n").warnings())
                .singleElement()
                .asString()
                .contains("Set delayProfile");
    }

    @Test
    void aShareMayHaveItsSign() throws IOException {
        Delays plain = with("origin,A,,main,,12.5,,2m,,,\n").load().scenario().delays();
        assertThat(with("origin,A,,main,,12.50 %,,2m,,,\n").load().scenario().delays())
                .isEqualTo(plain);
    }
}
