package org.clockface.benchmarks.contest;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockface.benchmarks.results.Figure;
import org.clockface.benchmarks.results.Outcome;
import org.clockface.benchmarks.results.Status;
import org.clockface.benchmarks.suite.Instance;
import org.clockface.constraints.model.Problem;
import org.clockface.solver.internal.ProblemBuilder;

/** A process that reads a scenario and builds its planning problem, then prints the time taken and the heap kept. */
public final class SetUpProbe {
    private static final Duration LIMIT = Duration.ofMinutes(10);

    private SetUpProbe() {}

    /** The arguments are the folder, the layout, and any settings. */
    public static void main(String[] arguments) {
        Timeline clock = new Timeline();
        Problem problem = ProblemBuilder.build(Instance.OfRailway.read(
                        Path.of(arguments[0]),
                        Optional.of(arguments[1]),
                        List.of(arguments).subList(2, arguments.length))
                .scenario());
        double setUpS = clock.elapsedS();
        try {
            ManagementFactory.getMemoryMXBean().gc();
            System.out.println(setUpS);
            System.out.println(
                    ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed() >> 20);
        } finally {
            java.lang.ref.Reference.reachabilityFence(problem);
        }
    }

    static Outcome addTo(Outcome outcome, Instance.OfRailway railway, List<String> javaOptions)
            throws IOException, InterruptedException {
        List<String> command = new ArrayList<>();
        command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
        command.addAll(javaOptions);
        command.addAll(
                List.of("-XX:+UseSerialGC", "-cp", System.getProperty("java.class.path"), SetUpProbe.class.getName()));
        command.addAll(List.of(railway.folder().toString(), railway.scenario().layout()));
        command.addAll(railway.overrides());
        WatchedProcess.Report report =
                WatchedProcess.run(new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT), LIMIT);
        if (report.exitCode() != 0) {
            return outcome.with(Status.FAILED, "Measuring set-up ended with exit code " + report.exitCode() + ".");
        }
        return outcome.with(
                        Figure.SET_UP_S,
                        Double.parseDouble(report.lines().get(0).text()))
                .with(
                        Figure.SET_UP_HEAP_MB,
                        Double.parseDouble(report.lines().get(1).text()));
    }
}
