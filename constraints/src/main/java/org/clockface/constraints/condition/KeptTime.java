package org.clockface.constraints.condition;

import java.util.List;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.units.Clock;
import org.clockface.domain.units.Period;

/** An arrival or departure stays at the time that an existing timetable gives it. */
public final class KeptTime extends Condition {
    /** Any change must be published and learnt, so one large change beats many small ones. */
    private static final int NOTICE_S = 30;

    private final int formerS;

    public KeptTime(Event event, int formerS, Period period) {
        super(Rule.TIME_CHANGE, List.of(event), period);
        this.formerS = formerS;
    }

    @Override
    public long amount(int[] timesS) {
        int movedS = period.distance(formerS, timesS[0]);
        return movedS == 0 ? 0 : NOTICE_S + movedS;
    }

    @Override
    public String describe(long amount) {
        Event event = events().get(0);
        return event.leg().train() + " at " + event.location() + " has moved " + (amount - NOTICE_S) + " s from "
                + Clock.time(formerS) + ".";
    }
}
