package org.clockface.benchmarks.results;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;

/**
 * One use of the command, and the machine that it ran on.
 *
 * @param loadAverage at the start; far above zero, the machine was busy and the times are not to be trusted
 */
public record Sitting(
        String started,
        String command,
        String revision,
        String processor,
        int cores,
        long memoryMb,
        double loadAverage,
        String system,
        String java) {
    private static final Path CPU_INFO = Path.of("/proc/cpuinfo");

    public static Sitting now(String command, String revision) throws IOException {
        com.sun.management.OperatingSystemMXBean machine =
                ManagementFactory.getPlatformMXBean(com.sun.management.OperatingSystemMXBean.class);
        return new Sitting(
                Instant.now().truncatedTo(ChronoUnit.MILLIS).toString(),
                command,
                revision,
                processorName().orElse(machine.getArch()),
                Runtime.getRuntime().availableProcessors(),
                machine.getTotalMemorySize() >> 20,
                Math.round(machine.getSystemLoadAverage() * 100) / 100.0,
                machine.getName() + " " + machine.getVersion(),
                System.getProperty("java.vm.name") + " " + Runtime.version());
    }

    private static Optional<String> processorName() throws IOException {
        if (!Files.isReadable(CPU_INFO)) {
            return Optional.empty();
        }
        return Files.readAllLines(CPU_INFO).stream()
                .filter(line -> line.startsWith("model name"))
                .map(line -> line.substring(line.indexOf(':') + 1).strip())
                .findFirst();
    }
}
