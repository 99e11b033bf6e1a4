package org.clockface.constraints.condition;

import java.util.List;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.units.Period;

/**
 * One rule applied to the times of some events. The score and the search both measure it with {@link #amount}.
 * Equal only to itself.
 */
public abstract class Condition {
    private final Rule rule;
    private final List<Event> events;
    final Period period;

    Condition(Rule rule, List<Event> events, Period period) {
        this.rule = rule;
        this.events = List.copyOf(events);
        this.period = period;
    }

    public final Rule rule() {
        return rule;
    }

    public final List<Event> events() {
        return events;
    }

    /**
     * How far the times are from meeting the rule; zero if they do. The times are those of {@link #events}, within the
     * period, and are left as they are.
     */
    public abstract long amount(int[] timesS);

    /** What is wrong, as a sentence. */
    public abstract String describe(long amount);
}
