package org.clockface.domain.running;

/** A train is physically unable to run over a route. The message says why, in a planner's words. */
public final class CannotRunException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CannotRunException(String message) {
        super(message);
    }
}
