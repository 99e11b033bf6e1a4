package org.clockface.benchmarks.contest;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.OptionalDouble;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/** Runs a process, noting when each line of its output comes and how much memory it takes. */
final class WatchedProcess {
    private static final int POLL_MS = 50;

    record Line(double timeS, String text) {}

    /** @param peakResidentMb known on Linux only */
    record Report(List<Line> lines, boolean overran, int exitCode, double totalS, OptionalDouble peakResidentMb) {}

    private WatchedProcess() {}

    /** Kills the process if it outlasts the limit. */
    static Report run(ProcessBuilder command, Duration limit) throws IOException, InterruptedException {
        Timeline clock = new Timeline();
        Process process = command.start();
        try (BufferedReader output = process.inputReader(StandardCharsets.UTF_8)) {
            CompletableFuture<List<Line>> lines = CompletableFuture.supplyAsync(() ->
                    output.lines().map(text -> new Line(clock.elapsedS(), text)).toList());
            OptionalDouble peakMb = OptionalDouble.empty();
            while (!process.waitFor(POLL_MS, TimeUnit.MILLISECONDS)
                    && !clock.leftOf(limit).isNegative()) {
                OptionalDouble nowMb = peakResidentMb(process);
                peakMb = nowMb.isPresent() ? nowMb : peakMb;
            }
            double totalS = clock.elapsedS();
            boolean overran = process.isAlive();
            // By its handle, which leaves the output open to be read to its end.
            process.toHandle().destroyForcibly();
            return new Report(lines.join(), overran, process.waitFor(), totalS, peakMb);
        } finally {
            process.destroyForcibly();
        }
    }

    private static OptionalDouble peakResidentMb(Process process) {
        try {
            return Files.readAllLines(Path.of("/proc", Long.toString(process.pid()), "status")).stream()
                    .filter(line -> line.startsWith("VmHWM:"))
                    .mapToDouble(line -> Math.rint(Long.parseLong(line.replaceAll("\\D", "")) / 1024.0))
                    .findFirst();
        } catch (IOException endedOrNotLinux) {
            return OptionalDouble.empty();
        }
    }
}
