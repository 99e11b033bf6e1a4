package org.clockface.domain.delay;

import java.util.List;
import org.clockface.domain.service.Service;

/** The sources of primary delay on a railway. They are independent, and where several strike, their delays add up. */
public record Delays(List<DelaySource> sources) {
    public static final Delays NONE = new Delays(List.of());

    /**
     * For a scenario that gives none: 15% of trains set out late, by 5 minutes on average. That makes 2% late by 10
     * minutes or more, the share that SYSTRA expects in <i>HS2 Capacity and Reliability</i> (2011), section 8.4.
     */
    public static final Delays DEFAULT = new Delays(
            List.of(DelaySource.everywhere(DelaySource.Site.ORIGIN, 0.15, new DelayDistribution.Exponential(300))));

    public Delays {
        sources = List.copyOf(sources);
    }

    /** The sources that a service meets at a location, or on the timed track of an entry. */
    public List<DelaySource> at(Service service, DelaySource.Site site, String place) {
        return sources.stream()
                .filter(source -> source.strikes(service, site, place))
                .toList();
    }
}
