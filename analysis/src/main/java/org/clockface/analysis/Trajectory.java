package org.clockface.analysis;

import java.util.ArrayList;
import java.util.List;
import org.clockface.domain.network.Running;
import org.clockface.domain.network.Track;
import org.clockface.domain.running.LegRun;
import org.clockface.domain.units.Speed;

/** Strings the samples of a train's legs together. */
final class Trajectory {
    private static final double SAME_MOMENT_S = 1e-6;

    private Trajectory() {}

    static List<LegRun.Sample> of(TrainRun train) {
        List<LegRun.Sample> trajectory = new ArrayList<>();
        double coveredM = 0;
        for (TrainRun.Leg leg : train.legs()) {
            List<LegRun.Sample> samples = new ArrayList<>(leg.run().samples());
            if (train.visits().get(leg.fromVisit()).stops()) {
                addDeparture(leg.run(), samples);
            }
            if (train.visits().get(leg.toVisit()).stops()) {
                addArrival(leg.run(), samples);
            }
            for (LegRun.Sample sample : samples) {
                trajectory.add(new LegRun.Sample(
                        leg.departureS() + sample.timeS(),
                        coveredM + sample.distanceM(),
                        sample.track(),
                        sample.trackM(),
                        sample.speed()));
            }
            coveredM += leg.run().distanceM();
        }
        return List.copyOf(trajectory);
    }

    private static void addDeparture(LegRun run, List<LegRun.Sample> samples) {
        Track platform = run.route().first().track();
        if (platform.running() instanceof Running.Timed) {
            samples.add(0, standing(0, 0, platform, platform.lengthM() / 2));
        }
    }

    /** Arrivals are rounded up, so the train may come to rest a moment before its time. */
    private static void addArrival(LegRun run, List<LegRun.Sample> samples) {
        Track platform = run.route().last().track();
        double trackM = platform.lengthM() / 2;
        if (platform.running() instanceof Running.Signalled) {
            LegRun.Sample atRest = samples.get(samples.size() - 1);
            trackM = atRest.trackM();
            if (atRest.timeS() > run.runningTimeS() - SAME_MOMENT_S) {
                samples.remove(samples.size() - 1);
            }
        }
        samples.add(standing(run.runningTimeS(), run.distanceM(), platform, trackM));
    }

    private static LegRun.Sample standing(int timeS, double distanceM, Track track, double trackM) {
        return new LegRun.Sample(timeS, distanceM, track, trackM, new Speed(0));
    }
}
