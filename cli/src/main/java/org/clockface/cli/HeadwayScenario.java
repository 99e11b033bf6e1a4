package org.clockface.cli;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clockface.domain.headway.PlacedSteps;
import org.clockface.domain.network.Track;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;
import org.clockface.formats.Provenance;
import org.clockface.formats.ScenarioReader;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options with which a headway command takes its signalling and train from a scenario. */
final class HeadwayScenario {
    @Option(
            names = "--scenario",
            paramLabel = "SCENARIO",
            description = "Take the signalling and the train from this scenario.")
    private @Nullable String name;

    @Option(names = "--service", paramLabel = "SERVICE", description = "Whose train. Default: the first that suits.")
    private @Nullable String serviceId;

    @Option(names = "--layout", paramLabel = "NAME", description = "The scenario's track layout.")
    private @Nullable String layout;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            description = "Overrides a setting of the scenario. May be repeated.")
    private List<String> overrides = new ArrayList<>();

    /** A scenario, and the service whose train is studied. */
    record Loaded(Scenario scenario, Service service) {}

    /** @param over a track that the service must use */
    Optional<Loaded> load(HeadwaySubcommand command, @Nullable String over) {
        if (name == null) {
            command.require(
                    serviceId == null && layout == null && overrides.isEmpty() && over == null,
                    (over == null ? "--service, --layout and --set need" : "--at needs") + " --scenario.");
            return Optional.empty();
        }
        ScenarioReader.Loaded loaded = ScenarioArguments.reader(name).load(layout(), overrides);
        Failures.warn(command.command().getErr(), loaded.warnings());
        Scenario scenario = loaded.scenario();
        Optional<Track> track = Optional.ofNullable(over)
                .map(id -> scenario.network()
                        .findTrack(id)
                        .orElseThrow(() ->
                                command.refusal("The scenario has no track " + id + ". Name one from tracks.csv.")));
        Service service = scenario.services().stream()
                .filter(each -> serviceId == null
                        ? suits(scenario, each, track)
                        : each.id().equals(serviceId))
                .findFirst()
                .orElseThrow(() -> command.refusal(
                        serviceId == null
                                ? "No service has a train with mass, power and braking"
                                        + (over == null ? "." : " on " + over + ".")
                                : "There is no service " + serviceId + ". Name one of "
                                        + scenario.services().stream()
                                                .map(Service::id)
                                                .collect(Collectors.joining(", "))
                                        + "."));
        return Optional.of(new Loaded(scenario, service));
    }

    private static boolean suits(Scenario scenario, Service service, Optional<Track> track) {
        return service.trains() > 0
                && service.formation().stock().traction().isPresent()
                && track.map(over ->
                                !PlacedSteps.routesOver(scenario, service, over).isEmpty())
                        .orElse(true);
    }

    Optional<String> layout() {
        return Optional.ofNullable(layout);
    }

    List<String> overrides() {
        return List.copyOf(overrides);
    }

    Path folder() {
        Path named = Path.of(Objects.requireNonNull(name));
        return Files.exists(named.resolve("scenario.json"))
                ? named
                : Datasets.find(name).orElse(named);
    }

    Provenance provenance() {
        return new Provenance(Version.number(), Objects.requireNonNull(name), overrides, Optional.empty(), false);
    }
}
