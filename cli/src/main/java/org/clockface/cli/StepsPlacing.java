package org.clockface.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.domain.headway.BrakingSteps;
import org.clockface.domain.headway.PlacedSteps;
import org.clockface.domain.scenario.Scenario;
import org.clockface.formats.headway.SteppedScenario;
import org.clockface.formats.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that put braking steps on the tracks of a scenario. */
final class StepsPlacing {
    private static final String FOLDER = "scenario";

    @Option(
            names = "--at",
            paramLabel = "TRACK",
            description =
                    "Place the steps in a copy of --scenario, in DIR/scenario. The last speed begins on this track.")
    private @Nullable String track;

    @Option(
            names = "--at-m",
            paramLabel = "LENGTH",
            converter = MetresConverter.class,
            description = "Where it begins, from the track's from node. Default: where trains enter.")
    private @Nullable Double atM;

    @Option(
            names = "--length",
            paramLabel = "LENGTH",
            converter = MetresConverter.class,
            description = "How far the last speed holds. Default: one headway.")
    private @Nullable Double lengthM;

    @Option(
            names = "--profile",
            paramLabel = "NAME",
            description = "The name of the new speed profile. Default: steps.")
    private @Nullable String profile;

    @Nullable
    String track() {
        return track;
    }

    void check(HeadwaySubcommand command, StudyOutput output) {
        command.require(
                track != null || (atM == null && lengthM == null && profile == null),
                "--at-m, --length and --profile need --at.");
        command.require(
                track == null || output.folder().isPresent(), "--at needs --out, for the copy of the scenario.");
    }

    /** Writes the copy, and adds to the study what it holds and how to solve it. */
    void place(
            Study.Builder study,
            BrakingSteps steps,
            double allowedS,
            HeadwayScenario options,
            HeadwayScenario.Loaded source,
            Path out)
            throws IOException {
        PlacedSteps.Site site = new PlacedSteps.Site(
                source.scenario().network().track(Objects.requireNonNull(track)),
                HeadwayArguments.given(atM),
                HeadwayArguments.given(lengthM));
        SteppedScenario stepped = new SteppedScenario(
                PlacedSteps.of(source.scenario(), source.service(), steps, site), profile == null ? "steps" : profile);
        Path target = out.resolve(FOLDER);
        Scenario scenario = stepped.write(options.folder(), options.layout(), options.overrides(), target);
        stepped.addTo(study, scenario, source.service().id(), allowedS);
        Stream<String> settings = Stream.concat(options.overrides().stream(), Stream.of(stepped.override()));
        study.note("To solve with the steps: clockface solve " + quoted(target.toString())
                + options.layout().map(layout -> " --layout " + quoted(layout)).orElse("")
                + settings.map(setting -> " --set " + quoted(setting)).collect(Collectors.joining()));
    }

    private static String quoted(String word) {
        return word.matches("[\\w./=,:+-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
