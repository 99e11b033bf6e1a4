package org.clockface.benchmarks.cpsat;

import com.google.ortools.sat.LinearArgument;
import com.google.ortools.sat.LinearExpr;
import java.util.List;

/** Shorthand for linear expressions. */
final class Sums {
    private Sums() {}

    static LinearExpr plus(LinearArgument one, LinearArgument other) {
        return LinearExpr.newBuilder().add(one).add(other).build();
    }

    static LinearExpr plus(LinearArgument one, long constant) {
        return LinearExpr.affine(one, 1, constant);
    }

    static LinearExpr minus(LinearArgument one, LinearArgument other) {
        return LinearExpr.newBuilder().add(one).addTerm(other, -1).build();
    }

    static LinearExpr of(List<? extends LinearArgument> terms) {
        return LinearExpr.sum(terms.toArray(LinearArgument[]::new));
    }
}
