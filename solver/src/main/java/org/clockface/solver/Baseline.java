package org.clockface.solver;

import java.util.List;
import org.clockface.domain.running.LegRun;
import org.clockface.domain.timetable.TrainPath;

/**
 * An existing timetable, with the runs and stock workings that its rows imply. It need not be valid, nor have the trains
 * that the scenario now asks for.
 */
public record Baseline(List<Train> trains, List<Portion> portions) {
    public static final Baseline NONE = new Baseline(List.of(), List.of());

    public Baseline {
        trains = List.copyOf(trains);
        portions = List.copyOf(portions);
    }

    /** @param runs those of its legs that can be run */
    public record Train(TrainPath path, List<Run> runs) {
        public Train {
            runs = List.copyOf(runs);
        }
    }

    /** One leg, and when it sets out. */
    public record Run(LegRun run, int departureS) {}

    /** A train that divides from a whole train, or joins into it. */
    public record Portion(String whole, String portion) {}
}
