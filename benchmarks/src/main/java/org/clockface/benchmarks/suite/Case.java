package org.clockface.benchmarks.suite;

import java.io.IOException;
import java.util.List;

/** An instance, and who is to solve it. The instance is read or generated only when its turn comes. */
public record Case(String name, String about, boolean onRequest, Source source, List<Entry> entries) {
    /** Reads or generates an instance. */
    @FunctionalInterface
    public interface Source {
        Instance load() throws IOException;
    }

    public Case {
        entries = List.copyOf(entries);
    }

    public Case withEntries(List<Entry> others) {
        return new Case(name, about, onRequest, source, others);
    }
}
