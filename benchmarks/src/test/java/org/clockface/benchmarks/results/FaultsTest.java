package org.clockface.benchmarks.results;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.clockface.benchmarks.suite.Contender;
import org.junit.jupiter.api.Test;

class FaultsTest {
    private static Result result(Contender solver, Status status, Map<Figure, Double> figures) {
        return new Result(
                new RunKey("line", solver, "1 s", 1), "", "", false, null, new Outcome(status, figures, "", List.of()));
    }

    @Test
    void onlyAPeerMayFindNothingAndNobodyMayBeWrong() {
        assertThat(Faults.of(List.of(result(Contender.TIMEFOLD, Status.NOT_FOUND, Map.of()))))
                .isEmpty();
        assertThat(Faults.of(List.of(result(Contender.CLOCKFACE, Status.NOT_FOUND, Map.of()))))
                .hasSize(1);
        assertThat(Faults.of(List.of(result(Contender.CP_SAT, Status.REJECTED, Map.of()))))
                .hasSize(1);
    }

    @Test
    void aScoreBelowALowerBoundIsAFault() {
        Result bound = result(Contender.CP_SAT, Status.NOT_FOUND, Map.of(Figure.LOWER_BOUND, 100.0));

        assertThat(Faults.of(List.of(bound, result(Contender.CLOCKFACE, Status.VALID, Map.of(Figure.SCORE, 100.0)))))
                .isEmpty();
        assertThat(Faults.of(List.of(bound, result(Contender.CLOCKFACE, Status.VALID, Map.of(Figure.SCORE, 99.0)))))
                .hasSize(1);
    }
}
