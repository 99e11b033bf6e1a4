package org.clockface.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.clockface.domain.network.Route;
import org.clockface.domain.network.Track;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.running.CannotRunException;
import org.clockface.domain.running.LegRun;
import org.clockface.domain.running.RunCalculator;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Service;
import org.clockface.domain.timetable.TimingRow;
import org.clockface.domain.units.Clock;

/** Fits the run of a leg to the times in its rows, which is the rule {@code running-time}. */
final class LegTimer {
    private final RunCalculator calculator;
    private final Findings findings;
    private final Map<Working, LegRun> unhinderedRuns = new HashMap<>();

    /** A run, with a row for every one of its timing points. */
    record TimedLeg(LegRun run, List<TimingRow> rows) {}

    private record Working(String service, Route route, boolean fromOrigin, boolean toDestination) {}

    /** The way between two rows, which spans several timing sections where passing rows are left out. */
    private record Span(TimingRow from, TimingRow to, int fromTiming, int toTiming) {
        int allowedS() {
            return to.arrival() - from.departure();
        }
    }

    LegTimer(Scenario scenario, Findings findings) {
        this.calculator = new RunCalculator(scenario);
        this.findings = findings;
    }

    /** Empty if the train cannot run over the route at all. */
    Optional<TimedLeg> time(String train, Service service, Route route, List<TimingRow> rows) {
        TimingRow start = rows.get(0);
        TimingRow end = rows.get(rows.size() - 1);
        boolean first = start.activity() == TimingRow.Activity.START;
        boolean last = end.activity() == TimingRow.Activity.END;
        try {
            LegRun unhindered = unhinderedRuns.computeIfAbsent(
                    new Working(service.id(), route, first, last), key -> calculator.run(service, route, first, last));
            return Optional.of(fitted(train, unhindered, rows));
        } catch (CannotRunException e) {
            String fault =
                    "cannot run from %s to %s: %s.".formatted(start.location(), findings.where(end), e.getMessage());
            findings.addAtRow(Rule.RUNNING_TIME, train, end, fault);
            return Optional.empty();
        }
    }

    private TimedLeg fitted(String train, LegRun unhindered, List<TimingRow> rows) {
        int departureS = rows.get(0).departure();
        LegRun run = unhindered;
        List<TimingRow> complete = new ArrayList<>(List.of(rows.get(0)));
        for (Span span : spans(unhindered.route(), rows)) {
            int section = longestSection(unhindered, span);
            int neededS = timeS(unhindered, span.toTiming()) - timeS(unhindered, span.fromTiming());
            int pathingS = span.allowedS() - neededS;
            // This differs from the pathing time only after a fault. Aiming for the row's own time keeps one mistyped
            // passing time from displacing the rest of the leg.
            int earlyS = span.to().arrival() - departureS - timeS(run, span.toTiming());
            Optional<LegRun> slowed = run.withPathing(section, Math.max(0, earlyS));
            if (pathingS < 0) {
                reportTooFast(train, span, neededS);
            } else if ((earlyS == pathingS ? slowed : unhindered.withPathing(section, pathingS)).isEmpty()) {
                reportUnplaced(train, span, pathingS);
            }
            run = slowed.orElse(run);
            for (LegRun.Timing omitted : run.timings().subList(span.fromTiming() + 1, span.toTiming())) {
                complete.add(passingRow(omitted.track(), departureS + omitted.timeS()));
            }
            complete.add(span.to());
        }
        return new TimedLeg(run, complete);
    }

    private static List<Span> spans(Route route, List<TimingRow> rows) {
        List<Integer> timingSteps = route.timingSteps();
        List<Span> spans = new ArrayList<>();
        int step = 0;
        int timing = 0;
        for (int i = 1; i < rows.size(); i++) {
            for (String via : rows.get(i).via()) {
                step = nextStepOn(route, via, step);
            }
            step = nextStepOn(route, rows.get(i).track(), step);
            int next = i == rows.size() - 1 ? timingSteps.size() - 1 : Collections.binarySearch(timingSteps, step);
            spans.add(new Span(rows.get(i - 1), rows.get(i), timing, next));
            timing = next;
        }
        return spans;
    }

    private static int nextStepOn(Route route, String track, int after) {
        int step = after + 1;
        while (!route.steps().get(step).track().id().equals(track)) {
            step++;
        }
        return step;
    }

    private static int longestSection(LegRun run, Span span) {
        return IntStream.range(span.fromTiming(), span.toTiming())
                .boxed()
                .max(Comparator.comparingInt(section -> timeS(run, section + 1) - timeS(run, section)))
                .orElseThrow();
    }

    private static int timeS(LegRun run, int timing) {
        return run.timings().get(timing).timeS();
    }

    private static TimingRow passingRow(Track track, int timeS) {
        return new TimingRow(
                track.location().orElseThrow(), track.id(), timeS, timeS, TimingRow.Activity.PASS, List.of());
    }

    private void reportTooFast(String train, Span span, int neededS) {
        long shortS = (long) neededS - span.allowedS();
        String sentence = "%s has %s from %s to %s, and needs %s: %s s short."
                .formatted(
                        train,
                        Clock.minutes(span.allowedS()),
                        span.from().location(),
                        findings.where(span.to()),
                        Clock.minutes(neededS),
                        shortS);
        findings.add(
                Rule.RUNNING_TIME,
                List.of(train),
                span.to().location(),
                span.to().arrival(),
                shortS,
                sentence);
    }

    private void reportUnplaced(String train, Span span, int pathingS) {
        String fault = "has %s s of pathing time from %s to %s, more than it can lose there."
                .formatted(pathingS, span.from().location(), findings.where(span.to()));
        findings.addAtRow(Rule.RUNNING_TIME, train, span.to(), fault);
    }
}
