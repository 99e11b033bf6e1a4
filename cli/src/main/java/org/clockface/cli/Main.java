package org.clockface.cli;

import java.io.PrintStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import picocli.CommandLine;
import picocli.CommandLine.Command;

/** The {@code clockface} command. */
@Command(
        name = "clockface",
        description = "Plans repeating railway timetables.",
        mixinStandardHelpOptions = true,
        scope = CommandLine.ScopeType.INHERIT,
        versionProvider = Version.class,
        sortOptions = false,
        usageHelpAutoWidth = true,
        subcommands = {
            SolveCommand.class,
            CheckCommand.class,
            JunctionCommand.class,
            CompareCommand.class,
            CapacityCommand.class,
            SimulateCommand.class,
            InsertCommand.class,
            HeadwayCommand.class,
            RunCommand.class,
            SweepCommand.class,
            InitCommand.class,
            ImportCommand.class,
            ExportCommand.class,
            CompletionCommand.class
        },
        exitCodeListHeading = "%nExit codes:%n",
        exitCodeList = {
            "0:Done, and the result is valid",
            "1:No valid timetable was found, or the timetable breaks a rule",
            "2:Bad input or usage",
            "3:Proven impossible"
        })
public final class Main {
    private Main() {}

    public static void main(String[] arguments) {
        int code = ExitCode.FAULT;
        try {
            code = run(writer(System.out), writer(System.err), arguments);
        } catch (OutOfMemoryError e) {
            System.err.println("error: Out of memory. Allow more, for example with JAVA_OPTS=-Xmx8g.");
        } finally {
            Interrupts.finished(code);
        }
        System.exit(code);
    }

    private static PrintWriter writer(PrintStream stream) {
        return new PrintWriter(stream, true, StandardCharsets.UTF_8);
    }

    static int run(PrintWriter out, PrintWriter err, String... arguments) {
        int code = new CommandLine(new Main())
                .setOut(out)
                .setErr(err)
                // A service or folder whose name starts with @ is not a file of arguments.
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .setParameterExceptionHandler(Failures::badUsage)
                .setExecutionExceptionHandler((exception, command, parsed) -> Failures.report(exception, command))
                .execute(arguments);
        out.flush();
        err.flush();
        return code;
    }
}
