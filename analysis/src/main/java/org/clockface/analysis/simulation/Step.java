package org.clockface.analysis.simulation;

import java.util.List;
import java.util.function.ToLongFunction;
import org.clockface.analysis.Asset;
import org.clockface.domain.delay.DelaySource;

/**
 * One thing that a train does or needs on its way. A journey is a list of them, and a simulation works out how late the
 * train is at each.
 *
 * @param timeS its planned time
 * @param anchorS the planned time of the point in the journey that decides it. The two differ for a headway on timed
 *     track, which is known as the train passes and runs out later.
 */
record Step(Kind kind, int timeS, int anchorS, Rank rank, Detail detail) {
    /** What is done. */
    enum Kind {
        /** Takes an asset that trains reach in a fixed order, as on plain line. */
        CLAIM,
        /** Takes an asset where trains meet from different places, and so must wait their turn. */
        BOOK,
        /** Takes a platform to stand in, or shares it with the rest of its stock's stand. */
        STAND,
        /** Notes the order of entering a timed track. Its asset is the far end. */
        ENTER,
        /** Takes the far end of a timed track, in the order of entering. */
        EXIT,
        RELEASE,
        /** Gives up a share of a stand. */
        LEAVE,
        /** Keeps an arrival until the reoccupation time has passed. */
        REOCCUPY,
        /** Starts the reoccupation time. */
        VACATE,
        /** Waits for stock, a front portion or a connection. */
        AWAIT,
        /** Keeps the separation behind the other portion of a joining train, if that has arrived first. */
        SEPARATE,
        /** Meets sources of primary delay. */
        DRAW,
        /** The last place at which a late train can wait for a spare path. */
        HOLD,
        /** Notes the lateness at a timing point. */
        TIME
    }

    /** The order of steps within one second. */
    enum Rank {
        TAIL_CLEARS,
        NEEDS,
        MOVES_OFF,
        TIMED,
        UNDER_WAY
    }

    /** What a step needs to know. */
    sealed interface Detail {}

    /**
     * @param setting the way through a turnout
     * @param atSpeed whether it is claimed by a train's reach, on signalled track
     */
    record Use(Asset asset, String setting, boolean atSpeed) implements Detail {}

    /**
     * A time of another train, which this one must follow.
     *
     * @param laps how many periods later the other sets out
     * @param slackS how late the other may be without holding this one
     */
    record Link(int train, int laps, int slot, int slackS, Place place) implements Detail {}

    /** The sources at one site, each with the key of its random numbers. */
    static final class Risk implements Detail {
        final DelaySource[] sources;
        final long[] keys;

        Risk(List<DelaySource> sources, ToLongFunction<DelaySource> key) {
            this.sources = sources.toArray(DelaySource[]::new);
            keys = sources.stream().mapToLong(key).toArray();
        }
    }

    /**
     * @param asset what the train keeps from others while it waits
     * @param clearS when it would give that up if it were on time
     * @param visit its visit to the corridor's timing point
     */
    record Refuge(Asset asset, int clearS, int corridor, int visit, int atPointS) implements Detail {}

    /** A train's times are numbered: the arrival and departure of its first visit, then those of the next. */
    record Timing(int slot, boolean endsLeg) implements Detail {
        static int arrival(int visit) {
            return 2 * visit;
        }

        static int departure(int visit) {
            return 2 * visit + 1;
        }
    }

    static Step of(Kind kind, int timeS, Rank rank, Detail detail) {
        return new Step(kind, timeS, timeS, rank, detail);
    }

    Step anchoredAt(int atS) {
        return new Step(kind, timeS, atS, rank, detail);
    }

    Step shifted(int seconds) {
        return new Step(kind, timeS + seconds, anchorS + seconds, rank, detail);
    }

    boolean claimsAtSpeed() {
        return (kind == Kind.CLAIM || kind == Kind.BOOK || kind == Kind.STAND) && ((Use) detail).atSpeed();
    }
}
