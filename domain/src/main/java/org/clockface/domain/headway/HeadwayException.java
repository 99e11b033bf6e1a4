package org.clockface.domain.headway;

import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.Locale;
import org.clockface.domain.units.Speed;

/** The inputs describe something that cannot happen. The message says why, in a planner's words. */
public final class HeadwayException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    HeadwayException(String message) {
        super(message);
    }

    static void require(boolean holds, String message) {
        if (!holds) {
            throw new HeadwayException(message);
        }
    }

    static void requireMoving(Speed speed) {
        require(speed.metresPerSecond() > 0 && Double.isFinite(speed.metresPerSecond()), "A speed must be above 0.");
    }

    /** {@code what} opens the sentence, and {@code than} names the speed that it may not pass. */
    static void requireAtMost(String what, Speed speed, String than, Speed most) {
        requireMoving(speed);
        requireMoving(most);
        if (speed.metresPerSecond() > most.metresPerSecond()) {
            throw new HeadwayException("%s (%s) is above %s (%s).".formatted(what, show(speed), than, show(most)));
        }
    }

    static String show(Speed speed) {
        return show(speed.kmh()) + " km/h";
    }

    static String show(double number) {
        return new DecimalFormat("0.##", DecimalFormatSymbols.getInstance(Locale.ROOT)).format(number);
    }
}
