package org.clockface.benchmarks.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Everything in a results folder. */
public record Results(List<Sitting> sittings, List<Result> results) {
    public static final Results NONE = new Results(List.of(), List.of());

    public Results {
        sittings = List.copyOf(sittings);
        results = List.copyOf(results);
    }

    /** With one more result, in the place of any earlier one of the same run. */
    public Results with(Sitting sitting, Result result) {
        Map<RunKey, Result> byRun = new LinkedHashMap<>();
        Stream.concat(results.stream(), Stream.of(result)).forEach(each -> byRun.put(each.run(), each));
        Set<String> used = byRun.values().stream().map(Result::sitting).collect(Collectors.toSet());
        return new Results(
                Stream.concat(sittings.stream(), Stream.of(sitting))
                        .distinct()
                        .filter(each -> used.contains(each.started()))
                        .toList(),
                List.copyOf(byRun.values()));
    }
}
