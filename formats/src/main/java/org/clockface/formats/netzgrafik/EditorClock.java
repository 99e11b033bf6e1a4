package org.clockface.formats.netzgrafik;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.clockface.domain.units.Period;

/**
 * The editor stores minutes past the hour, and works out the hours whenever it opens a file. The run that leaves the
 * leading end does so in the hour of its frequency's offset, and the other in the hour that mirrors its arrival.
 */
final class EditorClock {
    static final int HOUR_S = 3600;

    /** Tells any two seconds apart. */
    private static final int DECIMALS = 4;

    private EditorClock() {}

    /** The time to which the minutes of the other run's departure are added. */
    static int trailingHourS(int leadingArrivalS, int intervalS) {
        int lateS = leadingArrivalS % intervalS;
        return wholeHoursS(leadingArrivalS - lateS + intervalS - lateS);
    }

    static int wholeHoursS(int timeS) {
        return timeS - Period.HOUR.wrap(timeS);
    }

    /** Whether the minutes past the hour leave open when a train of this interval runs. */
    static boolean hourMatters(int intervalS) {
        return HOUR_S % intervalS != 0;
    }

    static int gcd(int one, int other) {
        return other == 0 ? one : gcd(other, one % other);
    }

    static BigDecimal minutes(int seconds) {
        return plain(BigDecimal.valueOf(seconds).divide(BigDecimal.valueOf(60), DECIMALS, RoundingMode.HALF_EVEN));
    }

    /** Without trailing zeros, and without an exponent. */
    static BigDecimal plain(BigDecimal number) {
        return new BigDecimal(number.stripTrailingZeros().toPlainString());
    }
}
