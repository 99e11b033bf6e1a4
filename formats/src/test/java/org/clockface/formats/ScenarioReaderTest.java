package org.clockface.formats;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.clockface.domain.network.Location;
import org.clockface.domain.network.Network;
import org.clockface.domain.network.Running;
import org.clockface.domain.network.Track;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.scenario.Freedom;
import org.clockface.domain.scenario.Margin;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.scenario.Settings;
import org.clockface.domain.scenario.Signalling;
import org.clockface.domain.service.Call;
import org.clockface.domain.service.Connection;
import org.clockface.domain.service.Corridor;
import org.clockface.domain.service.Coupling;
import org.clockface.domain.service.Pin;
import org.clockface.domain.service.Service;
import org.clockface.domain.stock.Formation;
import org.clockface.domain.stock.RollingStock;
import org.clockface.domain.stock.Traction;
import org.clockface.domain.units.Period;
import org.clockface.domain.units.Speed;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScenarioReaderTest {
    private final Scenario scenario = Coast.scenario();

    @TempDir
    Path folder;

    @Test
    void aCleanScenarioHasNoWarnings() {
        assertThat(new Coast(Coast.ORIGINAL).warnings()).isEmpty();
    }

    @Test
    void readsSettingsAndFillsInDefaults() {
        Corridor down = new Corridor("down", "down", "VIADUCT", 180, Optional.of(new Corridor.Recovery("spare", 2, 2)));
        assertThat(scenario.name()).isEqualTo("Côte line");
        assertThat(scenario.layout()).isEqualTo("base");
        assertThat(scenario.settings())
                .isEqualTo(new Settings(
                        Period.HOUR,
                        Signalling.DEFAULT,
                        new Margin(7.5, Optional.of(Speed.ofKmh(150))),
                        Freedom.DEFAULT,
                        List.of(down),
                        Map.of(Rule.FLEET_SIZE, 0)));
    }

    @Test
    void readsLocations() {
        assertThat(scenario.network().locations())
                .startsWith(
                        new Location(
                                "A",
                                "Aber",
                                Optional.of(new Location.Coordinates(52.414, -4.0819)),
                                120,
                                Optional.of(new Location.Turnround(300, OptionalInt.of(1800)))),
                        new Location("VIADUCT", "VIADUCT", Optional.empty(), 0, Optional.empty()));
    }

    @Test
    void readsSignalledTrackWithItsLimitsAndGradients() {
        Running running = new Running.Signalled(
                Speed.ofKmh(160),
                1600,
                List.of(
                        new Running.SpeedLimit(0, 12500.5, Speed.ofKmh(80)),
                        new Running.SpeedLimit(1000, 2500, Speed.ofKmh(100))),
                List.of(new Running.Gradient(0, 4000, 1.25), new Running.Gradient(4000, 12500.5, -0.5)));
        assertThat(scenario.network().track("down"))
                .isEqualTo(new Track(
                        "down",
                        "A.east",
                        "B.west",
                        Track.Traffic.FORWARD,
                        Set.of(),
                        12500.5,
                        running,
                        Optional.of(new Track.TimingPoint("VIADUCT", 6000, OptionalDouble.empty())),
                        Set.of("wires"),
                        List.of(new Track.Crossing("X", 200)),
                        List.of()));
        assertThat(scenario.network().track("up").crossings()).containsExactly(new Track.Crossing("X", 6250.25));
        assertThat(scenario.network().track("up").passesOver()).containsExactly("down");
    }

    @Test
    void readsTimedTrackWithItsRunningTimes() {
        assertThat(scenario.network().track("branch").running())
                .isEqualTo(new Running.Timed(420, 180, Optional.empty(), Map.of("rear", 450), Map.of("railbus", 600)));
        assertThat(scenario.network().track("C1").flipped()).containsExactly(Track.End.TO);
    }

    @Test
    void readsServicesWithTheirStockAndCalls() {
        Traction traction = new Traction(180.5, 0.06, 200, 2400, 2.125, 0.03, 0.0055, 0.7, Speed.ofKmh(160));
        RollingStock emu = new RollingStock("emu", "Electric", 100, Set.of("wires"), Optional.of(traction));
        List<Call> calls = List.of(
                new Call(
                        "A",
                        Call.Kind.STOP,
                        60,
                        240,
                        Set.of(),
                        Optional.of(new Call.Window(3500, 3700)),
                        OptionalInt.empty()),
                new Call("VIADUCT", Call.Kind.PASS, 0, 0, Set.of(), Optional.empty(), OptionalInt.empty()),
                new Call("B", Call.Kind.STOP, 90, 150, Set.of("B1", "B2"), Optional.empty(), OptionalInt.of(60)));
        assertThat(scenario.service("main"))
                .isEqualTo(new Service(
                        "main",
                        "Main line",
                        Service.Kind.TRAIN,
                        "down",
                        new Formation(emu, 2),
                        2,
                        3,
                        "trunk",
                        OptionalInt.of(60),
                        OptionalInt.of(120),
                        calls));
        assertThat(scenario.services()).extracting(Service::trains).containsExactly(2, 2, 2, 1, 0, 4);
    }

    @Test
    void readsCouplingsConnectionsAndPins() {
        assertThat(scenario.couplings())
                .containsExactly(new Coupling(Coupling.Kind.DIVIDE, "main", "front", "rear", 240, 840, 120));
        assertThat(scenario.connections())
                .containsExactly(new Connection("B", "back", "front", 180, OptionalInt.of(900), 2));
        assertThat(scenario.pins())
                .containsExactly(new Pin("main.2", "A", OptionalInt.empty(), OptionalInt.of(1770), Optional.of("A1")));
    }

    @Test
    void aLayoutAddsReplacesAndRemovesTracks() {
        Network loop = new Coast(Coast.ORIGINAL)
                .reader()
                .load(Optional.of("loop"), List.of())
                .scenario()
                .network();
        assertThat(loop.tracks()).extracting(Track::id).containsExactly("A1", "B1", "B2", "C1", "branch", "down");
        assertThat(((Running.Timed) loop.track("branch").running()).runningTimeS())
                .isEqualTo(360);
        assertThat(Coast.scenario("layout=loop").network().tracks()).isEqualTo(loop.tracks());
    }

    @Test
    void listsTheBaseLayoutFirst() throws IOException {
        Coast coast = Coast.copyTo(folder)
                .write("layouts/cut.csv", "action,track\nremove,up\n")
                .edit("scenario.json", "\"name\"", "\"baseLayout\": \"today\", \"name\"");
        assertThat(coast.reader().layouts()).containsExactly("today", "cut", "loop");
    }

    @ParameterizedTest
    @ValueSource(strings = {"none", "NONE", "0x150"})
    void withoutRecoveryTheSpareServiceHasNoTrains(String recovery) {
        Scenario changed = Coast.scenario("recovery.down=" + recovery);
        assertThat(changed.settings().corridors().get(0).recovery()).isEmpty();
        assertThat(changed.service("spare").trains()).isZero();
    }

    @Test
    void overridesReplaceAndClearSettings() {
        Scenario changed = Coast.scenario(
                "speedProfile=none", "margin.timetabledSpeedKmh=none", "recovery.down=1x180", "recovery.down=1x9m");
        assertThat(((Running.Signalled) changed.network().track("down").running()).limits())
                .hasSize(1);
        assertThat(changed.settings().margin().timetabledSpeed()).isEmpty();
        assertThat(changed.service("spare").trains()).isEqualTo(3);
    }

    @Test
    void hourlyFrequenciesFollowThePeriod() throws IOException {
        Coast coast =
                Coast.copyTo(folder).edit("services.csv", "down,,2", "down,,4").edit("services.csv", "up,1", "up,0.5");
        assertThat(coast.load("periodS=2h").scenario().services())
                .extracting(Service::trains)
                .containsExactly(4, 4, 4, 1, 0, 4);
    }

    @Test
    void sequenceNumbersOrderTheCalls() throws IOException {
        Coast coast = Coast.copyTo(folder)
                .edit("calls.csv", "max_pathing_s", "sequence")
                .edit("calls.csv", ",60\n", ",\n")
                .edit("calls.csv", "extra,B,,,,,,,\nextra,C,,,,,,,", "extra,B,,,,,,,10\nextra,C,,,,,,,9");
        assertThat(coast.load().scenario().service("extra").calls())
                .extracting(Call::location)
                .containsExactly("C", "B");
    }

    @Test
    void idsMayHoldAnyText() throws IOException {
        String id = "</script><b>x y";
        Coast coast = Coast.copyTo(folder);
        for (String file : Coast.files()) {
            coast.write(
                    file,
                    Files.readString(folder.resolve(file)).replace("main", id).replace("VIADUCT", id));
        }
        assertThat(coast.load().scenario().service(id).calls().get(1).location())
                .isEqualTo(id);
    }

    @Test
    void readsFromInsideAnArchive() throws IOException {
        try (FileSystem zip = FileSystems.newFileSystem(folder.resolve("data.jar"), Map.of("create", "true"))) {
            Coast coast = Coast.copyTo(zip.getPath("/datasets/coast"));
            assertThat(coast.reader().layouts()).containsExactly("base", "loop");
            assertThat(Coast.contents(coast.load().scenario())).isEqualTo(Coast.contents(scenario));
        }
    }
}
