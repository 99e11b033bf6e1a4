package org.clockface.constraints.model;

import java.util.List;
import java.util.Optional;
import org.clockface.domain.running.LegRun;

/** Which time of a leg is meant. */
public enum Moment {
    DEPARTURE,
    /** The first pass of a location between the leg's ends. */
    PASS,
    ARRIVAL;

    /** Empty where the option's route does not pass the location. */
    public Optional<LegRun.Timing> timingIn(LegOption option, String location) {
        List<LegRun.Timing> timings = option.timings();
        return switch (this) {
            case DEPARTURE -> Optional.of(timings.get(0));
            case ARRIVAL -> Optional.of(timings.get(timings.size() - 1));
            case PASS ->
                timings.subList(1, timings.size() - 1).stream()
                        .filter(timing -> timing.track().isAt(location))
                        .findFirst();
        };
    }
}
