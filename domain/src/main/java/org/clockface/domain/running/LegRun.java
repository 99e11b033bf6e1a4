package org.clockface.domain.running;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockface.domain.network.Route;
import org.clockface.domain.network.Track;
import org.clockface.domain.units.Speed;

/** One way to run a leg: its route, its times and the track that it needs. Times count from its departure. */
public final class LegRun {
    /** Keeps a time that is whole but for floating-point error from being rounded to the next second. */
    static final double ROUNDING_SLACK_S = 1e-6;
    /** Pathing time counts as placed when no more than this is left over. */
    private static final double PLACED_WITHIN_S = 0.05;

    private static final double SAMPLE_STEP_S = 4.9;

    /** The train at a timing point, to the nearest second. An arrival is rounded up. */
    public record Timing(Track track, int timeS) {}

    /**
     * The front of the train on signalled track.
     *
     * @param distanceM from the start of the leg
     * @param trackM from the start of the track
     */
    public record Sample(double timeS, double distanceM, Track track, double trackM, Speed speed) {}

    private final Motion motion;
    private final Resources resources;
    private final List<Timing> timings;
    private final int pathingS;

    LegRun(Motion motion, Resources resources) {
        this(motion, resources, roundedTimings(motion), 0);
    }

    private LegRun(Motion motion, Resources resources, List<Timing> timings, int pathingS) {
        this.motion = motion;
        this.resources = resources;
        this.timings = List.copyOf(timings);
        this.pathingS = pathingS;
    }

    private static List<Timing> roundedTimings(Motion motion) {
        Course course = motion.course();
        return course.route().timingSteps().stream()
                .map(step -> new Timing(
                        course.step(step).track(),
                        step == course.lastStep()
                                ? (int) Math.ceil(motion.durationS() - ROUNDING_SLACK_S)
                                : (int) Math.round(motion.timingS(step))))
                .toList();
    }

    public Route route() {
        return motion.course().route();
    }

    /** One for each of the route's timing steps. Section n lies between timings n and n + 1. */
    public List<Timing> timings() {
        return timings;
    }

    public int runningTimeS() {
        return timings.get(timings.size() - 1).timeS();
    }

    public int pathingS() {
        return pathingS;
    }

    public double distanceM() {
        return motion.course().endM() - motion.course().startM();
    }

    /** How far the front has come at a timing point. */
    public double distanceM(int timing) {
        return motion.course().timingM(route().timingSteps().get(timing))
                - motion.course().startM();
    }

    /**
     * This run with pathing time in one timing section, whose ends it passes at the same speeds as before. Empty where
     * the section is too short to slow down and speed up again in.
     */
    public Optional<LegRun> withPathing(int section, int seconds) {
        if (seconds < 0) {
            throw new IllegalArgumentException("Pathing time cannot be negative: " + seconds);
        }
        if (seconds == 0) {
            return Optional.of(this);
        }
        List<Integer> steps = route().timingSteps();
        Motion slower = motion.withPathing(steps.get(section), steps.get(section + 1), seconds);
        if (Math.abs(slower.durationS() - motion.durationS() - seconds) > PLACED_WITHIN_S) {
            return Optional.empty();
        }
        List<Timing> later = new ArrayList<>(timings);
        for (int i = section + 1; i < later.size(); i++) {
            later.set(i, new Timing(timings.get(i).track(), timings.get(i).timeS() + seconds));
        }
        return Optional.of(new LegRun(slower, resources, later, pathingS + seconds));
    }

    /** Works out the blocking times afresh at each call. */
    public LegClaims claims() {
        return new ClaimFinder(motion, resources, runningTimeS()).find();
    }

    /** The front of the train on entering each signalled track, at least every 5 s on it, and at the end of the last. */
    public List<Sample> samples() {
        List<Sample> samples = new ArrayList<>();
        Course course = motion.course();
        for (Motion.Part part : motion.parts()) {
            if (part instanceof Motion.Stretch stretch) {
                SpeedCurve curve = stretch.curve();
                for (int step = stretch.firstStep(); step <= stretch.lastStep(); step++) {
                    double fromS = curve.timeAt(Math.max(curve.startM(), course.entryM(step)));
                    double toS = curve.timeAt(Math.min(curve.endM(), course.exitM(step)));
                    int count = (int) Math.ceil((toS - fromS) / SAMPLE_STEP_S);
                    for (int i = 0; i < count; i++) {
                        samples.add(sample(stretch, step, fromS + (toS - fromS) * i / count));
                    }
                }
                samples.add(sample(stretch, stretch.lastStep(), curve.durationS()));
            }
        }
        return samples;
    }

    private Sample sample(Motion.Stretch stretch, int step, double timeS) {
        Course course = motion.course();
        double atM = Math.max(
                course.entryM(step),
                Math.min(course.exitM(step), stretch.curve().positionAt(timeS)));
        return new Sample(
                motion.startS(stretch) + timeS,
                atM - course.startM(),
                course.step(step).track(),
                course.step(step).along(atM - course.entryM(step)),
                new Speed(stretch.curve().speedAt(atM)));
    }
}
