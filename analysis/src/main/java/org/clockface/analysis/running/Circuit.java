package org.clockface.analysis.running;

/**
 * Trains that shuttle between two termini at even intervals, after Hasegawa and others, <i>The impact of different
 * maximum speeds</i> (2014), equation 13. A train here is a whole formation.
 *
 * @param roundTripS the journeys out and back together
 */
public record Circuit(double roundTripS, double intervalS) {
    /** Keeps a circuit that fits exactly from costing another train. */
    private static final double ROUNDING_SLACK = 1e-9;

    public Circuit {
        if (!(roundTripS >= 0 && intervalS > 0)) {
            throw new IllegalArgumentException("A circuit needs a journey time and a positive interval");
        }
    }

    /** The trains needed if each end takes the given time to turn one round. */
    public int fleet(double turnroundS) {
        return Math.max(1, (int) Math.ceil((roundTripS + 2 * turnroundS) / intervalS - ROUNDING_SLACK));
    }

    /** The longest turnround at each end that a fleet allows; negative if it cannot work the service at all. */
    public double allowableTurnroundS(int fleet) {
        return (fleet * intervalS - roundTripS) / 2;
    }
}
