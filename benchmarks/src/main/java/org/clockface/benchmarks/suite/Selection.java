package org.clockface.benchmarks.suite;

import java.nio.file.FileSystems;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The part of a suite that the user asked for.
 *
 * @param only globs, each for a case's name or the start of it up to a slash; empty for all
 * @param solvers empty for all
 */
public record Selection(List<String> only, Set<Contender> solvers, OptionalDouble limitS, OptionalInt seeds) {
    public List<Case> of(List<Case> cases) {
        for (String glob : only) {
            if (cases.stream().noneMatch(each -> matches(glob, each))) {
                throw new IllegalArgumentException("No case matches '" + glob + "'. --list shows them.");
            }
        }
        return cases.stream()
                .filter(each ->
                        only.isEmpty() ? !each.onRequest() : only.stream().anyMatch(glob -> matches(glob, each)))
                .map(each -> each.withEntries(each.entries().stream()
                        .filter(entry -> solvers.isEmpty() || solvers.contains(entry.solver()))
                        .map(entry -> limitS.isPresent() ? entry.limitedTo(limitS.getAsDouble()) : entry)
                        .map(entry -> entry.withSeeds(seeds.orElse(entry.seeds())))
                        .toList()))
                .filter(each -> !each.entries().isEmpty())
                .toList();
    }

    private static boolean matches(String glob, Case each) {
        return Stream.of(glob, glob + "/**")
                .anyMatch(pattern -> FileSystems.getDefault()
                        .getPathMatcher("glob:" + pattern)
                        .matches(Path.of(each.name())));
    }
}
