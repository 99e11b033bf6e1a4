package org.clockface.domain.network;

import java.util.ArrayList;
import java.util.List;

/** The tracks that a train runs over from one stop to the next, both platforms included. */
public record Route(List<DirectedTrack> steps) {
    public Route {
        steps = List.copyOf(steps);
        if (steps.size() < 2) {
            throw new IllegalArgumentException("A route has at least two tracks");
        }
    }

    public DirectedTrack first() {
        return steps.get(0);
    }

    public DirectedTrack last() {
        return steps.get(steps.size() - 1);
    }

    public List<Track> tracks() {
        return steps.stream().map(DirectedTrack::track).toList();
    }

    /** The positions in {@link #steps} of the tracks on which the train is timed, first and last included. */
    public List<Integer> timingSteps() {
        List<Integer> timed = new ArrayList<>();
        for (int i = 0; i < steps.size(); i++) {
            if (i == 0
                    || i == steps.size() - 1
                    || steps.get(i).track().timingPoint().isPresent()) {
                timed.add(i);
            }
        }
        return timed;
    }

    /** This route, continued by one that starts on its last track. */
    public Route then(Route onward) {
        List<DirectedTrack> joined = new ArrayList<>(steps);
        joined.addAll(onward.steps.subList(1, onward.steps.size()));
        return new Route(joined);
    }
}
