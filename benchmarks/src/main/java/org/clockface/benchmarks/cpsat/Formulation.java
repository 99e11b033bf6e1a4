package org.clockface.benchmarks.cpsat;

import com.google.ortools.sat.CpModel;
import com.google.ortools.sat.LinearArgument;
import java.util.function.ToLongFunction;

/** A CP-SAT model whose solutions stand for values of type {@code T}. */
public interface Formulation<T> {
    CpModel model();

    T read(ToLongFunction<LinearArgument> solution);
}
