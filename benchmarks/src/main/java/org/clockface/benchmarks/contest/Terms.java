package org.clockface.benchmarks.contest;

import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.clockface.benchmarks.suite.Entry;
import org.clockface.solver.SolveOptions;

/** What one run is allowed. */
public record Terms(Entry entry, long seed, int cpSatWorkers) {
    SolveOptions options() {
        SolveOptions options =
                SolveOptions.DEFAULT.withSeed(seed).withEffort(entry.effort()).withFirstValid(entry.firstValid());
        // A time limit paces the search. A race to the first valid timetable is only cut off by it.
        return entry.firstValid()
                ? options
                : entry.limit().map(options::withTimeLimit).orElse(options);
    }

    Duration limit() {
        return entry.limit().orElseThrow();
    }

    /** Runs a search, telling it to stop if it is a race that outlasts its limit. */
    <T> T cutOff(Supplier<T> search, Runnable stop) {
        CompletableFuture<Boolean> overran = new CompletableFuture<>();
        if (entry.firstValid() && entry.limit().isPresent()) {
            overran = overran.completeOnTimeout(true, limit().toMillis(), TimeUnit.MILLISECONDS);
        }
        CompletableFuture<Void> stopping = overran.thenRun(stop);
        try {
            return search.get();
        } finally {
            stopping.cancel(false);
        }
    }
}
