package org.clockface.constraints.condition;

import java.util.List;
import java.util.stream.Stream;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.service.Connection;
import org.clockface.domain.units.Period;

/** Passengers change trains: within the longest wait for the hard rule, and as soon as they can for the soft one. */
public final class Change extends Condition {
    private final Connection connection;
    private final int arrivals;

    private Change(Rule rule, Connection connection, List<Event> arrivals, List<Event> departures, Period period) {
        super(rule, Stream.concat(arrivals.stream(), departures.stream()).toList(), period);
        this.connection = connection;
        this.arrivals = arrivals.size();
    }

    public static Change required(Connection connection, List<Event> arrivals, List<Event> departures, Period period) {
        return new Change(Rule.CONNECTION, connection, arrivals, departures, period);
    }

    public static Change quick(Connection connection, List<Event> arrivals, List<Event> departures, Period period) {
        return new Change(Rule.CONNECTION_TIME, connection, arrivals, departures, period);
    }

    @Override
    public long amount(int[] timesS) {
        int departures = timesS.length - arrivals;
        boolean perArrival = arrivals <= departures;
        long total = 0;
        for (int each = 0; each < Math.min(arrivals, departures); each++) {
            long least = Long.MAX_VALUE;
            for (int other = 0; other < Math.max(arrivals, departures); other++) {
                least = Math.min(
                        least,
                        amount(timesS[perArrival ? each : other], timesS[arrivals + (perArrival ? other : each)]));
            }
            total += least;
        }
        return total;
    }

    private long amount(int fromS, int toS) {
        return rule().isHard()
                ? period.outside(
                        toS - fromS, connection.minS(), connection.maxS().orElseThrow())
                : (long) connection.weight() * period.wrap(toS - fromS - connection.minS());
    }

    @Override
    public String describe(long amount) {
        String change =
                "The connection from " + connection.from() + " to " + connection.to() + " at " + connection.location();
        return change
                + (rule().isHard()
                        ? " is missed by " + amount + " s."
                        : " has " + amount + " weighted seconds of waiting.");
    }
}
