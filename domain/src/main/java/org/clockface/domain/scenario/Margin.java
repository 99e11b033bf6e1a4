package org.clockface.domain.scenario;

import java.util.Optional;
import org.clockface.domain.units.Speed;

/**
 * The operating margin on signalled track, taken as a lower cruising speed with full acceleration and braking. The
 * train runs at the lower of the two speeds that these values give.
 *
 * @param percent the least time added to the quickest possible run
 * @param timetabledSpeed the highest speed at which trains are timed
 */
public record Margin(double percent, Optional<Speed> timetabledSpeed) {
    public static final Margin DEFAULT = new Margin(5, Optional.empty());
    public static final Margin NONE = new Margin(0, Optional.empty());
}
