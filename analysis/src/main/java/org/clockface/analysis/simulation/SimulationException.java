package org.clockface.analysis.simulation;

/** The simulation cannot be run as it was asked for. The message says how to mend that. */
public final class SimulationException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    SimulationException(String message) {
        super(message);
    }
}
