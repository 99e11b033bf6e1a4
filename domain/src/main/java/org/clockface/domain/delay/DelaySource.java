package org.clockface.domain.delay;

import java.util.Optional;
import org.clockface.domain.network.Running;
import org.clockface.domain.network.Track;
import org.clockface.domain.service.Service;

/**
 * A cause of primary delay. Each time that a train meets it, the train is delayed with the given probability.
 *
 * @param place a location, or for an entry the timed track that the train leaves; empty for any
 * @param service empty for any, like {@code direction}
 * @param share the probability, from 0 to 1
 */
public record DelaySource(
        Site site,
        Optional<String> place,
        Optional<String> service,
        Optional<String> direction,
        double share,
        DelayDistribution distribution) {
    public DelaySource {
        if (!(share >= 0 && share <= 1)) {
            throw new IllegalArgumentException("A share lies between 0 and 1, not at " + share);
        }
    }

    /** The point in a journey at which a delay strikes. */
    public enum Site {
        /** Setting out, unless from a dividing or joining. */
        ORIGIN,
        /** On a timed line that leads on to signalled track, such as a classic line before a high-speed one. */
        ENTRY,
        /** Leaving a stop on the way, or a dividing or joining. */
        STATION;

        /** Whether a train that runs from one track on to the next makes an entry. */
        public static boolean isEntry(Track from, Track onto) {
            return from.running() instanceof Running.Timed
                    && !from.isPlatform()
                    && onto.running() instanceof Running.Signalled;
        }
    }

    /** A source that every train meets at every such site. */
    public static DelaySource everywhere(Site site, double share, DelayDistribution distribution) {
        return new DelaySource(site, Optional.empty(), Optional.empty(), Optional.empty(), share, distribution);
    }

    public boolean strikes(Service trains, Site at, String placeId) {
        return site == at
                && !trains.isSpare()
                && place.orElse(placeId).equals(placeId)
                && service.orElse(trains.id()).equals(trains.id())
                && direction.orElse(trains.direction()).equals(trains.direction());
    }

    /** The mean over all trains that meet it, delayed or not. */
    public double meanS() {
        return share * distribution.meanS();
    }

    /** The probability that it delays a train by more than this. */
    public double exceedance(double seconds) {
        return seconds < 0 ? 1 : share * distribution.exceedance(seconds);
    }
}
