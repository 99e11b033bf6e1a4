package org.clockface.cli;

import java.io.PrintWriter;
import org.clockface.formats.comparison.Comparer;
import org.clockface.formats.comparison.Variant;
import org.clockface.solver.Progress;

/** Names each search of a comparison, and shows its progress as {@code solve} does. */
final class ComparisonProgress implements Comparer.Listener {
    private final PrintWriter err;
    private ProgressLine line;

    ComparisonProgress(PrintWriter err) {
        this.err = err;
        line = new ProgressLine(err);
    }

    @Override
    public void started(Variant variant, long seed, int run, int runs) {
        err.println("Search " + run + " of " + runs + ": " + TextTable.printable(variant.name()) + ", seed " + seed);
        line = new ProgressLine(err);
    }

    @Override
    public void advanced(Progress progress) {
        line.accept(progress);
    }

    @Override
    public void ended() {
        line.close();
    }
}
