package org.clockface.benchmarks.results;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** What fails a suite, whatever its baseline. Times never do, and a peer is free to find nothing. */
public final class Faults {
    private Faults() {}

    public static List<String> of(List<Result> results) {
        return Stream.concat(
                        results.stream().filter(Faults::isUnsound).map(Result::describe),
                        results.stream().flatMap(result -> boundAboveScore(result, results).stream()))
                .toList();
    }

    private static boolean isUnsound(Result result) {
        Status status = result.outcome().status();
        return status == Status.NOT_FOUND ? !result.run().solver().isPeer() : status != Status.VALID;
    }

    /** A lower bound above a valid score shows that the two solvers' rules differ. */
    private static Optional<String> boundAboveScore(Result bounding, List<Result> results) {
        return bounding.outcome()
                .figure(Figure.LOWER_BOUND)
                .flatMap(bound -> results.stream()
                        .filter(other ->
                                other.run().caseName().equals(bounding.run().caseName()))
                        .filter(other -> other.outcome()
                                .validScore()
                                .filter(score -> Result.exceeds(bound, score))
                                .isPresent())
                        .map(other -> other.run().describe() + " scores less than the lower bound of "
                                + Figure.LOWER_BOUND.format(bound) + ".")
                        .findFirst());
    }
}
