package org.clockface.analysis.capacity;

/** A flow that the scenario cannot run. The message says why, in a planner's words. */
public final class FlowException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    FlowException(String message) {
        super(message);
    }
}
