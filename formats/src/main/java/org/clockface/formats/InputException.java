package org.clockface.formats;

import java.util.List;
import java.util.stream.Collectors;

/** The input cannot be used. The message lists every problem, one on each line. */
public final class InputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final List<InputProblem> problems;
    private final List<InputProblem> warnings;

    public InputException(List<InputProblem> problems) {
        this(problems, List.of());
    }

    public InputException(List<InputProblem> problems, List<InputProblem> warnings) {
        super(problems.stream().map(InputProblem::toString).collect(Collectors.joining("\n")));
        this.problems = List.copyOf(problems);
        this.warnings = List.copyOf(warnings);
    }

    public List<InputProblem> problems() {
        return problems;
    }

    /** What else looked doubtful, which may be the cause of a problem. */
    public List<InputProblem> warnings() {
        return warnings;
    }
}
