package org.clockface.benchmarks.results;

import java.io.IOException;
import java.io.Reader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.clockface.benchmarks.suite.Contender;
import org.clockface.formats.TableWriter;

/** The scores that runs bounded by work must match or better. */
public record Baseline(Map<RunKey, Double> scores) {
    /** Enough that rounding stays within {@link Result#exceeds}. */
    private static final int DECIMALS = 10;

    public Baseline {
        scores = Collections.unmodifiableMap(new LinkedHashMap<>(scores));
    }

    /** A missing file is an empty baseline, which every repeatable run fails. */
    public static Baseline read(Path file) throws IOException {
        Map<RunKey, Double> scores = new LinkedHashMap<>();
        if (Files.exists(file)) {
            try (Reader in = Files.newBufferedReader(file);
                    CSVParser rows =
                            CSVFormat.DEFAULT.builder().setHeader().get().parse(in)) {
                for (CSVRecord row : rows) {
                    RunKey run = new RunKey(
                            row.get("case"),
                            Contender.withId(row.get("solver")),
                            row.get("budget"),
                            Long.parseLong(row.get("seed")));
                    scores.put(run, Double.parseDouble(row.get("score")));
                }
            }
        }
        return new Baseline(scores);
    }

    public Baseline with(List<Result> results) {
        Map<RunKey, Double> updated = new LinkedHashMap<>(scores);
        results.stream()
                .filter(Result::repeatable)
                .forEach(result -> result.outcome().validScore().ifPresent(score -> updated.put(result.run(), score)));
        return new Baseline(updated);
    }

    public void write(Path file) throws IOException {
        TableWriter table = new TableWriter("case", "solver", "budget", "seed", "score");
        scores.forEach((run, score) -> table.text(run.caseName())
                .text(run.solver().id())
                .text(run.budget())
                .number(run.seed())
                .number(score, DECIMALS)
                .endRow());
        table.write(file);
    }

    /** A sentence for each valid, repeatable run that is worse than its baseline, or has none. */
    public List<String> faults(List<Result> results) {
        return results.stream()
                .filter(Result::repeatable)
                .flatMap(result -> result.outcome().validScore().flatMap(score -> fault(result.run(), score)).stream())
                .toList();
    }

    private Optional<String> fault(RunKey run, double score) {
        Double allowed = scores.get(run);
        if (allowed == null) {
            return Optional.of(run.describe() + " has no baseline. Add it with --update-baseline.");
        }
        return Result.exceeds(score, allowed)
                ? Optional.of(run.describe() + " scores " + Figure.SCORE.format(score) + ", worse than its baseline of "
                        + Figure.SCORE.format(allowed) + ".")
                : Optional.empty();
    }
}
