package org.clockface.cli;

import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.clockface.domain.headway.HeadwayException;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;

/** What the headway commands share: inputs that cannot happen are bad usage, with a plain message. */
abstract class HeadwaySubcommand implements Callable<Integer> {
    @Spec
    private @Nullable CommandSpec spec;

    /** Returns the exit code. */
    abstract int run() throws IOException;

    @Override
    public final Integer call() throws IOException {
        try {
            return run();
        } catch (HeadwayException e) {
            throw new ParameterException(command(), TextTable.printable(String.valueOf(e.getMessage())), e);
        }
    }

    final CommandLine command() {
        return Objects.requireNonNull(spec).commandLine();
    }

    final void require(boolean holds, String message) {
        if (!holds) {
            throw refusal(message);
        }
    }

    final ParameterException refusal(String message) {
        return new ParameterException(command(), TextTable.printable(message));
    }
}
