package org.clockface.cli;

import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** The argument that says how hard to look into a scenario that gives no timetable. */
final class MendArguments {
    private static final int MOST_EFFORT = 10_000;

    @Spec(Spec.Target.MIXEE)
    private @Nullable CommandSpec spec;

    private double effort = 1;

    @Option(
            names = "--mend-effort",
            paramLabel = "X",
            description =
                    "If there is no timetable, multiplies the work spent on finding changes that give one. 0 skips it. Default: 1.")
    void setEffort(double value) {
        if (!(value >= 0 && value <= MOST_EFFORT)) {
            throw new ParameterException(
                    Objects.requireNonNull(spec).commandLine(), "--mend-effort must be from 0 to " + MOST_EFFORT + ".");
        }
        effort = value;
    }

    double effort() {
        return effort;
    }
}
