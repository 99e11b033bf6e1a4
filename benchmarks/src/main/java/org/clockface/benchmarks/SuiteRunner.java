package org.clockface.benchmarks;

import java.io.IOException;
import java.io.PrintWriter;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;
import org.clockface.benchmarks.contest.Contest;
import org.clockface.benchmarks.contest.Terms;
import org.clockface.benchmarks.results.Outcome;
import org.clockface.benchmarks.results.Result;
import org.clockface.benchmarks.results.ResultsFolder;
import org.clockface.benchmarks.results.RunKey;
import org.clockface.benchmarks.results.Sitting;
import org.clockface.benchmarks.suite.Case;
import org.clockface.benchmarks.suite.Entry;
import org.clockface.benchmarks.suite.Instance;
import org.clockface.benchmarks.suite.Reference;

/** Runs cases one after another, saving each result as it comes. */
record SuiteRunner(
        Contest contest, ResultsFolder folder, Sitting sitting, long firstSeed, int cpSatWorkers, PrintWriter log) {
    List<Result> run(List<Case> cases) throws IOException, InterruptedException {
        // Bad input should be refused now, and not an hour into the suite.
        for (Case each : cases) {
            each.source().load();
        }
        folder.read();
        List<Result> results = new ArrayList<>();
        for (Case each : cases) {
            Instance instance = each.source().load();
            for (Entry entry : each.entries()) {
                for (int i = 0; i < entry.seeds(); i++) {
                    Result result = run(each, instance, new Terms(entry, firstSeed + i, cpSatWorkers));
                    folder.add(sitting, result);
                    log.println(result.describe());
                    results.add(result);
                }
            }
        }
        return results;
    }

    private Result run(Case each, Instance instance, Terms terms) throws IOException, InterruptedException {
        Entry entry = terms.entry();
        RunKey run = new RunKey(each.name(), entry.solver(), entry.budget(), terms.seed());
        Reference reference = instance instanceof Instance.OfEvents events
                ? events.reference().orElse(null)
                : null;
        return new Result(
                run,
                each.about(),
                sitting.started(),
                entry.limit().isEmpty(),
                reference,
                outcome(instance, terms, run));
    }

    private Outcome outcome(Instance instance, Terms terms, RunKey run) throws IOException, InterruptedException {
        // One run's garbage must not cost the next its time.
        ManagementFactory.getMemoryMXBean().gc();
        try {
            return contest.run(instance, terms, folder.emptyFolderFor(run));
        } catch (RuntimeException failure) {
            failure.printStackTrace(log);
            return Outcome.failed(failure.toString());
        }
    }
}
