package org.clockface.analysis.running;

/** A train cannot make the journey that was asked for. The message is a sentence that says why. */
public final class JourneyException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    JourneyException(String message) {
        super(message);
    }
}
