package org.clockface.solver.internal.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class FormulaTest {
    private static final int TIMES = 4;
    private static final int VALUES = 6;

    /** {@code time - base <= limit}, where position 0 is the zero of time. */
    private record Bound(int time, int base, int limit) {}

    private static Formula unlimited() {
        return new Formula(new Work(Long.MAX_VALUE, () -> false));
    }

    @Property(tries = 400, seed = "1")
    void agreesWithTryingEveryValue(@ForAll long seed) {
        SplittableRandom random = new SplittableRandom(seed);
        List<List<Bound>> clauses = Stream.generate(() -> Stream.generate(() ->
                                new Bound(random.nextInt(TIMES + 1), random.nextInt(TIMES + 1), random.nextInt(-3, 3)))
                        .limit(random.nextInt(2, 4))
                        .toList())
                .limit(random.nextInt(5, 30))
                .toList();
        Formula formula = unlimited();
        int[] times = IntStream.rangeClosed(0, TIMES)
                .map(i -> i == 0 ? Formula.ZERO : formula.time(Formula.ZERO, 0, VALUES - 1))
                .toArray();
        clauses.forEach(clause -> formula.require(clause.stream()
                .mapToInt(bound -> formula.atMost(times[bound.time()], times[bound.base()], bound.limit()))
                .toArray()));

        assertThat(formula.isSatisfiable())
                .isEqualTo(IntStream.range(0, (int) Math.pow(VALUES, TIMES))
                        .anyMatch(digits -> clauses.stream()
                                .allMatch(clause -> clause.stream()
                                        .anyMatch(bound -> value(digits, bound.time()) - value(digits, bound.base())
                                                <= bound.limit()))));
    }

    private static int value(int digits, int position) {
        return position == 0 ? 0 : digits / (int) Math.pow(VALUES, position - 1) % VALUES;
    }

    /** Jobs of 10 that may not overlap. */
    private static Formula jobs(Formula formula, int count, int latestStart) {
        int[] starts = IntStream.range(0, count)
                .map(i -> formula.time(Formula.ZERO, 0, latestStart))
                .toArray();
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < i; j++) {
                formula.require(formula.atLeast(starts[i], starts[j], 10), formula.atLeast(starts[j], starts[i], 10));
            }
        }
        return formula;
    }

    @Test
    void decidesToTheLastUnit() {
        assertThat(jobs(unlimited(), 6, 50).isSatisfiable()).isTrue();
        assertThat(jobs(unlimited(), 6, 49).isSatisfiable()).isFalse();
    }

    @Test
    void runningOutOfWorkIsNoAnswer() {
        Formula formula = jobs(new Formula(new Work(100_000, () -> false)), 12, 109);
        assertThatThrownBy(formula::isSatisfiable).isInstanceOf(Work.Exhausted.class);
    }
}
