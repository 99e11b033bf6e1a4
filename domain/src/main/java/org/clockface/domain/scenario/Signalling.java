package org.clockface.domain.scenario;

/**
 * The values that decide blocking times. The defaults are ETCS level 2, as in SYSTRA, <i>HS2 Capacity and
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
        int turnoutOperationS,
        Separation separation) {

    public static final Signalling DEFAULT = new Signalling(5, 2, 1, 1, 8, 3, 300, 300, 9);
    public static final double DEFAULT_SECTION_M = 1600;

    /** ETCS level 2. */
    public Signalling(
            double detectionS,
            double authorityUpdateS,
            double onBoardS,
            double odometryS,
            double driverS,
            double brakeBuildUpS,
            double overlapM,
            double turnoutSectionM,
            int turnoutOperationS) {
        this(
                detectionS,
                authorityUpdateS,
                onBoardS,
                odometryS,
                driverS,
                brakeBuildUpS,
                overlapM,
                turnoutSectionM,
                turnoutOperationS,
                Separation.DEFAULT);
    }

    public Signalling with(Separation other) {
        return new Signalling(
                detectionS,
                authorityUpdateS,
                onBoardS,
                odometryS,
                driverS,
                brakeBuildUpS,
                overlapM,
                turnoutSectionM,
                turnoutOperationS,
                other);
    }

    public Signalling with(SignallingSystem system) {
        return with(separation.with(system));
    }

    public SignallingSystem system() {
        return separation.system();
    }

    /** The time for which a train runs on at its speed before its brakes could take hold. */
    public double systemTimeS() {
        return detectionS + authorityUpdateS + onBoardS + odometryS + driverS + brakeBuildUpS;
    }

    /** The same for the emergency brake, which the equipment applies without waiting for the driver. */
    public double emergencyTimeS() {
        return systemTimeS() - driverS;
    }
}
