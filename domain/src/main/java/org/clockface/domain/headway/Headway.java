package org.clockface.domain.headway;

import java.util.List;
import java.util.OptionalDouble;

/**
 * The least time between two trains, as a sum.
 *
 * @param openLineS the headway of open line, where trains like these alternate with through trains
 */
public record Headway(List<Element> elements, OptionalDouble openLineS) {
    /** The share of the peak hour that UIC Code 406 lets trains occupy on a high-speed line. */
    public static final double PEAK_OCCUPANCY = 0.75;

    static final double HOUR_S = 3600;

    /** What an element allows for, in the order in which a sum is shown. */
    public enum Part {
        START("Start after the through train has passed"),
        LEADER_BRAKES("Time that the leader loses in braking"),
        LOWER_SPEED("Time that it loses at the lower speed"),
        SECTION_AND_TRAIN("Section and train"),
        TURNOUT_AND_TRAIN("Turnout section and train"),
        OVERLAP("Overlap"),
        TURNOUT_OPERATION("Turnout operation"),
        DETECTION("Train detection"),
        AUTHORITY_UPDATE("Movement authority update"),
        ON_BOARD("On-board reaction"),
        ODOMETRY("Odometry"),
        REACTION("Driver or automatic operation"),
        BRAKE_BUILD_UP("Brake build-up"),
        BRAKING("Braking distance"),
        LEADER_BRAKING("Less the leader's braking distance"),
        EMERGENCY_BRAKING("Emergency braking distance"),
        SPEED_UNCERTAINTY("Speed uncertainty"),
        POWER_RESPONSE("Response to power"),
        ACCELERATION("Time lost in gaining line speed"),
        WAITING("Waiting, to keep the headway of open line");

        private final String title;

        Part(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    /** @param distanceM the length that takes this time, where there is one */
    public record Element(Part part, double seconds, OptionalDouble distanceM) {}

    public Headway {
        elements = List.copyOf(elements);
    }

    public double seconds() {
        return elements.stream().mapToDouble(Element::seconds).sum();
    }

    /** The time that each train takes up. Alternating trains can do no better than open line. */
    public double meanS() {
        double openS = openLineS.orElse(seconds());
        return Math.max(openS, (seconds() + openS) / 2);
    }

    /** At the peak occupancy. */
    public int pathsPerHour() {
        return pathsPerHour(meanS(), PEAK_OCCUPANCY);
    }

    /** Whole paths at a headway, within a share of the hour. */
    public static int pathsPerHour(double headwayS, double occupancy) {
        return (int) Math.floor(occupancy * HOUR_S / headwayS + 1e-9);
    }

    /** The longest headway that gives so many paths within a share of the hour. */
    public static double longestForS(int pathsPerHour, double occupancy) {
        return occupancy * HOUR_S / pathsPerHour;
    }
}
