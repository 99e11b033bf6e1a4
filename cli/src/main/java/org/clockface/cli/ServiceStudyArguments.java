package org.clockface.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import org.clockface.analysis.running.OpenLine;
import org.clockface.analysis.running.ServiceStudy;
import org.clockface.domain.units.Period;
import org.clockface.domain.units.Speed;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The arguments that say how a sweep takes the headway and counts the fleet. */
final class ServiceStudyArguments {
    private static final int MOST_SECTIONS = 8;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    @Option(names = "--per-hour", paramLabel = "N", description = "Trains an hour each way. Default: the service's.")
    private @Nullable Double perHour;

    @Option(
            names = "--turnround",
            paramLabel = "TIME",
            converter = SecondsConverter.class,
            description = "At each end, such as 25m. Default: the mean of the least at the two ends.")
    private @Nullable Double turnroundS;

    @Option(
            names = "--fleet",
            paramLabel = "N",
            description =
                    "Trains for which to give the allowable turnround. Default: as many as the scenario needs as it stands.")
    private @Nullable Integer fleet;

    @Option(
            names = "--sections",
            paramLabel = "LENGTH",
            split = ",",
            converter = MetresConverter.class,
            description = "Detection sections for the headway. Default: the longest on the way.")
    private List<Double> sectionsM = new ArrayList<>();

    @Option(
            names = "--overspeed",
            paramLabel = "SPEED",
            converter = Overspeed.class,
            description = "Take the headway this far above the speed reached. Default: 30, within the limits.")
    private @Nullable Speed overspeed;

    @Option(
            names = "--headway-braking",
            paramLabel = "RATE",
            description = "Braking for the headway, in m/s2. Default: the train's.")
    private @Nullable Double brakingMs2;

    @Option(
            names = "--odometry",
            paramLabel = "PERCENT",
            converter = PercentConverter.class,
            description = "Lengthens the overlap by this share of the section and the train. Default: 0.")
    private double odometryPercent;

    /** A speed that may be nil. */
    static final class Overspeed implements ITypeConverter<Speed> {
        @Override
        public Speed convert(String text) {
            return text.strip().matches("0+(\\.0*)?\\s*[a-zA-Z/]*") ? new Speed(0) : new SpeedConverter().convert(text);
        }
    }

    ServiceStudy.Options options() {
        require(perHour == null || (perHour >= 0.01 && perHour <= 3600), "--per-hour must be from 0.01 to 3600.");
        require(turnroundS == null || turnroundS <= 86_400, "--turnround must be at most 24 hours.");
        require(fleet == null || (fleet >= 1 && fleet <= 5000), "--fleet must be from 1 to 5000.");
        require(sectionsM.size() <= MOST_SECTIONS, "--sections takes at most " + MOST_SECTIONS + " lengths.");
        require(
                brakingMs2 == null || (brakingMs2 >= 0.05 && brakingMs2 <= 5),
                "--headway-braking must be from 0.05 to 5.");
        require(odometryPercent >= 0 && odometryPercent <= 100, "--odometry must be from 0 to 100.");
        return new ServiceStudy.Options(
                new OpenLine(
                        Optional.ofNullable(overspeed),
                        sectionsM.stream().distinct().toList(),
                        given(brakingMs2),
                        odometryPercent),
                given(perHour == null ? null : Period.HOUR.seconds() / perHour),
                given(turnroundS));
    }

    Optional<Integer> fleet() {
        return Optional.ofNullable(fleet);
    }

    private static OptionalDouble given(@Nullable Double value) {
        return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
    }

    private void require(boolean holds, String message) {
        if (!holds) {
            throw new ParameterException(Objects.requireNonNull(spec).commandLine(), message);
        }
    }
}
