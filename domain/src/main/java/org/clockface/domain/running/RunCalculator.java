package org.clockface.domain.running;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.clockface.domain.network.Route;
import org.clockface.domain.network.Running;
import org.clockface.domain.scenario.Margin;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.service.Call;
import org.clockface.domain.service.Coupling;
import org.clockface.domain.service.Service;
import org.clockface.domain.stock.RollingStock;
import org.clockface.domain.stock.Traction;
import org.clockface.domain.units.Speed;

/** Times the trains of a scenario over given routes. */
public final class RunCalculator {
    private final Scenario scenario;
    private final Resources resources;

    public RunCalculator(Scenario scenario) {
        this.scenario = scenario;
        this.resources = new Resources(scenario.network(), scenario.settings().signalling());
    }

    /**
     * The unhindered run of one leg, with the operating margin and no pathing time.
     *
     * @param fromOrigin whether the leg is the train's first
     * @param toDestination whether it is the last
     * @throws CannotRunException if the train stalls, cannot stop, or has no physics for signalled track
     */
    public LegRun run(Service service, Route route, boolean fromOrigin, boolean toDestination) {
        Course course = new Course(
                scenario.network(),
                route,
                service.formation().lengthM(),
                fromOrigin ? stand(service, service.origin(), scenario.couplingAtOrigin(service)) : alone(service),
                toDestination
                        ? stand(service, service.destination(), scenario.couplingAtDestination(service))
                        : alone(service));
        List<Motion.Part> parts = new ArrayList<>();
        for (int step = 0;
                step <= course.lastStep();
                step = parts.get(parts.size() - 1).lastStep() + 1) {
            if (course.step(step).track().running() instanceof Running.Timed timed) {
                int timeS = timed.runningTimeS(
                        service.id(), service.formation().stock().id());
                parts.add(new Motion.Hop(step, timeS - timeS / 2, timeS / 2));
            } else {
                parts.add(stretch(service, course, step));
            }
        }
        return new LegRun(new Motion(course, parts), resources);
    }

    private static Optional<Course.Stand> alone(Service service) {
        return Optional.of(new Course.Stand(service.formation().lengthM(), 0));
    }

    private Optional<Course.Stand> stand(Service service, Call call, Optional<Coupling> coupling) {
        if (!call.stops() || coupling.isEmpty()) {
            return call.stops() ? alone(service) : Optional.empty();
        }
        Coupling shared = coupling.get();
        double aheadM = shared.rear().equals(service.id())
                ? scenario.service(shared.front()).formation().lengthM()
                : 0;
        return Optional.of(
                new Course.Stand(scenario.service(shared.whole()).formation().lengthM(), aheadM));
    }

    private Motion.Stretch stretch(Service service, Course course, int firstStep) {
        int lastStep = firstStep;
        while (lastStep < course.lastStep() && course.isSignalled(lastStep + 1)) {
            lastStep++;
        }
        RollingStock stock = service.formation().stock();
        Traction traction = stock.traction()
                .orElseThrow(() -> new CannotRunException(
                        "stock " + stock.id() + " has no mass, power or braking, which" + " signalled track "
                                + course.step(firstStep).track().id() + " needs"));
        LineProfile line = new LineProfile(course, firstStep, lastStep, traction);
        if (line.pieces().isEmpty()) {
            throw new CannotRunException("it has no room to move on track "
                    + course.step(firstStep).track().id());
        }
        SpeedCurve fastest = new Driver(line, Driver.STEP_S)
                .fastest(
                        edgeLimitMs(course, firstStep - 1, course.startsStanding()),
                        edgeLimitMs(course, lastStep + 1, course.endsStanding()));
        return new Motion.Stretch(firstStep, lastStep, line, withMargin(fastest));
    }

    /** The highest speed at the end of a stretch, given the timed track beyond it, if there is one. */
    private static double edgeLimitMs(Course course, int beyond, boolean standing) {
        if (beyond < 0 || beyond > course.lastStep()) {
            return standing ? 0 : Double.POSITIVE_INFINITY;
        }
        Running.Timed timed = (Running.Timed) course.step(beyond).track().running();
        if (course.standsOn(beyond) && timed.speed().isEmpty()) {
            return 0;
        }
        return timed.speed().map(Speed::metresPerSecond).orElse(Double.POSITIVE_INFINITY);
    }

    private SpeedCurve withMargin(SpeedCurve fastest) {
        Margin margin = scenario.settings().margin();
        SpeedCurve timed = margin.timetabledSpeed()
                .map(speed -> fastest.cappedAt(speed.metresPerSecond()))
                .orElse(fastest);
        double leastS = fastest.durationS() * (1 + margin.percent() / 100);
        return timed.durationS() >= leastS ? timed : Driver.cruiseToTake(timed, leastS);
    }
}
