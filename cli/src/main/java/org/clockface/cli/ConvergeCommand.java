package org.clockface.cli;

import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.clockface.domain.headway.Headways;
import org.clockface.domain.headway.Joining;
import org.clockface.domain.headway.Ramp;
import org.clockface.domain.units.Speed;
import org.clockface.formats.headway.HeadwayStudy;
import org.clockface.formats.study.Study;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** The headway of a train that joins the line. */
@Command(
        name = "converge",
        description = "The headway of a train that joins behind a through train, once it is at line speed.",
        abbreviateSynopsis = true,
        footerHeading = "%nExamples:%n",
        footer = {
            "  clockface headway converge --speed 360 --regain-loss 136",
            "  clockface headway converge --method hs2 --turnout-speed 225 --regain-time 264 --regain-distance 22km",
            "  clockface headway converge --speed 200 --turnout-speed 100 --acceleration 0.4"
        })
final class ConvergeCommand extends HeadwaySums {
    @Option(
            names = "--turnout-speed",
            paramLabel = "SPEED",
            converter = SpeedConverter.class,
            description = "The speed of the joining line. Without it, the train starts as the through train passes.")
    private @Nullable Speed turnout;

    @Option(
            names = "--approach-speed",
            paramLabel = "SPEED",
            converter = SpeedConverter.class,
            description = "Its speed when it is given the turnout. Default: the turnout's.")
    private @Nullable Speed approach;

    @Option(
            names = "--start-delay",
            paramLabel = "TIME",
            converter = SecondsConverter.class,
            description = "From the passing of the through train to the start. Default: 5.")
    private @Nullable Double startDelayS;

    @Option(
            names = "--acceleration",
            paramLabel = "M/S2",
            converter = RateConverter.class,
            description = "A steady rate. Default: the train's own power.")
    private @Nullable Double accelerationMs2;

    @Option(
            names = "--regain-time",
            paramLabel = "TIME",
            converter = SecondsConverter.class,
            description = "The time that it takes to gain line speed, with --regain-distance.")
    private @Nullable Double regainS;

    @Option(
            names = "--regain-distance",
            paramLabel = "LENGTH",
            converter = MetresConverter.class,
            description = "The distance that it takes.")
    private @Nullable Double regainM;

    @Option(
            names = "--regain-loss",
            paramLabel = "TIME",
            converter = SecondsConverter.class,
            description = "Or the time that it loses by that, against a through train.")
    private @Nullable Double regainLossS;

    @Override
    Study study(HeadwayStudy studies, Speed line) {
        require((regainS == null) == (regainM == null), "Give both --regain-time and --regain-distance.");
        require(
                Stream.of(accelerationMs2, regainS, regainLossS)
                                .filter(Objects::nonNull)
                                .count()
                        <= 1,
                "Give only one of --acceleration, --regain-time and --regain-loss.");
        require(approach == null || turnout != null, "--approach-speed needs --turnout-speed.");
        require(
                startDelayS == null || turnout == null,
                "--start-delay is for a start from a stand, without --turnout-speed.");
        OptionalDouble lostS = regainS != null && regainM != null
                ? OptionalDouble.of(new Ramp(regainS, regainM).lostS(line))
                : HeadwayArguments.given(regainLossS);
        return studies.converge(
                line,
                new Joining(
                        Optional.ofNullable(turnout),
                        Optional.ofNullable(approach),
                        Objects.requireNonNullElse(startDelayS, Headways.START_DELAY_S),
                        HeadwayArguments.given(accelerationMs2),
                        lostS));
    }
}
