package org.clockface.domain.scenario;

/**
 * The values of ETCS level 2 that decide blocking times. The defaults are those of SYSTRA, <i>HS2 Capacity and
 * Reliability</i> (2011), chapter 6.
 *
 * @param turnoutSectionM how far a turnout's detection section reaches along its legs
 */
public record Signalling(
        double detectionS,
        double authorityUpdateS,
        double onBoardS,
        double odometryS,
        double driverS,
        double brakeBuildUpS,
        double overlapM,
        double turnoutSectionM,
        int turnoutOperationS) {

    public static final Signalling DEFAULT = new Signalling(5, 2, 1, 1, 8, 3, 300, 300, 9);
    public static final double DEFAULT_SECTION_M = 1600;

    /** The time for which a train runs on at its speed before its brakes could take hold. */
    public double systemTimeS() {
        return detectionS + authorityUpdateS + onBoardS + odometryS + driverS + brakeBuildUpS;
    }
}
