package org.clockface.domain.units;

/** A speed. Planners give km/h and the physics uses m/s, so a bare number would invite mistakes. */
public record Speed(double metresPerSecond) {
    private static final double KMH_PER_METRE_PER_SECOND = 3.6;

    public static Speed ofKmh(double kmh) {
        return new Speed(kmh / KMH_PER_METRE_PER_SECOND);
    }

    public double kmh() {
        return metresPerSecond * KMH_PER_METRE_PER_SECOND;
    }
}
