package org.clockface.benchmarks.results;

import com.fasterxml.jackson.annotation.JsonProperty;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.clockface.benchmarks.suite.Reference;
import org.jspecify.annotations.Nullable;

/**
 * One run of one solver on one case.
 *
 * @param sitting when the command that made it started
 * @param repeatable whether work bounded it, so that its score is the same on any machine
 */
public record Result(
        RunKey run,
        String about,
        String sitting,
        boolean repeatable,
        @Nullable Reference reference,
        Outcome outcome) {
    /** Differences below this share of a score are rounding. */
    private static final double TOLERANCE = 1e-9;

    public static boolean exceeds(double one, double other) {
        return one - other > TOLERANCE * Math.max(1, Math.abs(other));
    }

    public Optional<Double> gapPercent() {
        return Optional.ofNullable(reference)
                .flatMap(known -> outcome.validScore().map(known::gapPercent));
    }

    @JsonProperty(access = JsonProperty.Access.READ_ONLY)
    public boolean beatsRecord() {
        return reference != null
                && reference.kind() == Reference.Kind.RECORD
                && outcome.validScore().isPresent()
                && exceeds(reference.score(), outcome.validScore().get());
    }

    /** One line for the terminal. */
    public String describe() {
        List<String> parts = new ArrayList<>(List.of(outcome.status().id()));
        outcome.figures()
                .forEach((figure, value) -> parts.add(figure.id().replace('_', ' ') + " " + figure.format(value)));
        gapPercent().ifPresent(gap -> parts.add(String.format(Locale.ROOT, "gap %+.2f%%", gap)));
        parts.add(beatsRecord() ? "BEATS THE RECORD" : outcome.note());
        parts.remove("");
        return run.describe() + ": " + String.join("; ", parts);
    }
}
