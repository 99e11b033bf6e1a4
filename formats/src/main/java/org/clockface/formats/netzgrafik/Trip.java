package org.clockface.formats.netzgrafik;

import java.util.Optional;
import java.util.stream.IntStream;

/**
 * What one of the editor's train runs is to show.
 *
 * @param back the return; for a run that goes one way, its mirror image, since the editor stores times for both ways
 */
record Trip(Course outward, Course back, boolean roundTrip) {
    static Trip oneWay(Course course) {
        return new Trip(course, course.mirrored(), false);
    }

    /** Of the return's trains it takes the one that mirrors the outward train, or else the one nearest to a time. */
    static Trip of(Course outward, Course back, int nearS) {
        return new Trip(outward, back.nearest(back.runsAs(outward.mirrored()) ? -outward.arrivalS() : nearS), true);
    }

    int intervalS() {
        return outward.intervalS();
    }

    /** The trip on the editor's clock, if a frequency with this offset brings its trains into the right hours. */
    Optional<Trip> withOffset(int offsetS, boolean outwardLeads) {
        Trip placed = placed(offsetS, outwardLeads);
        return placed.outward.runsAs(outward) && (!roundTrip || placed.back.runsAs(back))
                ? Optional.of(placed)
                : Optional.empty();
    }

    /** The same minutes, in the hours that the editor would give them. */
    Trip placed(int offsetS, boolean outwardLeads) {
        Course leading = inHour(outwardLeads ? outward : back, offsetS);
        Course trailing =
                inHour(outwardLeads ? back : outward, EditorClock.trailingHourS(leading.arrivalS(), intervalS()));
        return outwardLeads ? new Trip(leading, trailing, roundTrip) : new Trip(trailing, leading, roundTrip);
    }

    private static Course inHour(Course course, int hourS) {
        return course.shifted(hourS - EditorClock.wholeHoursS(course.departureS()));
    }

    /** The offsets, in whole hours, that differ in their effect. */
    IntStream offsetsS() {
        return IntStream.range(0, intervalS() / EditorClock.gcd(intervalS(), EditorClock.HOUR_S))
                .map(hours -> hours * EditorClock.HOUR_S);
    }

    Optional<Integer> offsetS(boolean outwardLeads) {
        return offsetsS()
                .filter(offsetS -> withOffset(offsetS, outwardLeads).isPresent())
                .boxed()
                .findFirst();
    }

    boolean isSymmetric() {
        return IntStream.range(0, outward.points().size()).allMatch(i -> {
            Course.Point out = outward.points().get(i);
            Course.Point in = back.points().get(back.points().size() - 1 - i);
            return isWholeHours(out.arrivalS() + in.departureS()) && isWholeHours(out.departureS() + in.arrivalS());
        });
    }

    static boolean isWholeHours(int sumS) {
        return sumS % EditorClock.HOUR_S == 0;
    }
}
