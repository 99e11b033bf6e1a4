package org.clockface.domain.headway;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.clockface.domain.units.Speed;

/**
 * Designs braking steps for the least true loss of time. A step's headway and loss depend only on its two speeds, so
 * the best steps are a shortest path through the grid of speeds, and are found exactly.
 */
public final class StepDesigner {
    /** ETCS gives speed limits in multiples of this. */
    public static final Speed USUAL_GRID = Speed.ofKmh(5);

    public static final int MOST_SPEEDS = 500;

    private static final double SLACK = 1e-9;

    private final HeadwayBasis basis;
    private final List<Speed> speeds = new ArrayList<>();
    /** For each speed, the step to it from each higher one. */
    private final BrakingSteps.Step[][] steps;

    /** The intermediate speeds are the multiples of {@code grid} between the two given. */
    public StepDesigner(HeadwayBasis basis, Speed from, Speed to, Speed grid) {
        BrakingSteps.requireFall(from, to);
        HeadwayException.requireMoving(grid);
        double highest = Math.ceil(from.kmh() / grid.kmh() - SLACK) - 1;
        double lowest = Math.floor(to.kmh() / grid.kmh() + SLACK) + 1;
        HeadwayException.require(
                highest - lowest < MOST_SPEEDS,
                "The grid has more than the limit of " + MOST_SPEEDS + " speeds. Make it coarser.");
        this.basis = basis;
        speeds.add(from);
        DoubleStream.iterate(highest, multiple -> multiple >= lowest, multiple -> multiple - 1)
                .forEach(multiple -> speeds.add(Speed.ofKmh(multiple * grid.kmh())));
        speeds.add(to);
        steps = new BrakingSteps.Step[speeds.size()][];
        Arrays.setAll(
                steps,
                lower -> speeds.subList(0, lower).stream()
                        .map(higher -> BrakingSteps.Step.of(basis, higher, speeds.get(lower)))
                        .toArray(BrakingSteps.Step[]::new));
    }

    /** The steps that lose least and need no more than a headway; empty if none on the grid can keep it. */
    public Optional<BrakingSteps> keeping(double headwayS) {
        int last = speeds.size() - 1;
        double[] lostS = new double[last + 1];
        int[] before = new int[last + 1];
        Arrays.fill(lostS, 1, last + 1, Double.POSITIVE_INFINITY);
        for (int lower = 1; lower <= last; lower++) {
            for (int higher = 0; higher < lower; higher++) {
                BrakingSteps.Step step = steps[lower][higher];
                double totalS = lostS[higher] + (lower == last ? 0 : step.lostS(speeds.get(0)));
                if (step.headwayS() <= headwayS + SLACK && totalS < lostS[lower] - SLACK) {
                    lostS[lower] = totalS;
                    before[lower] = higher;
                }
            }
        }
        if (Double.isInfinite(lostS[last])) {
            return Optional.empty();
        }
        List<Speed> chosen = new ArrayList<>(List.of(speeds.get(0)));
        for (int at = last; at > 0; at = before[at]) {
            chosen.add(1, speeds.get(at));
        }
        return Optional.of(BrakingSteps.of(basis, chosen));
    }

    /** The shortest headway that any steps on the grid can keep. */
    public double leastHeadwayS() {
        double[] leastS = new double[speeds.size()];
        for (int lower = 1; lower < leastS.length; lower++) {
            leastS[lower] = Double.POSITIVE_INFINITY;
            for (int higher = 0; higher < lower; higher++) {
                leastS[lower] = Math.min(leastS[lower], Math.max(leastS[higher], steps[lower][higher].headwayS()));
            }
        }
        return leastS[leastS.length - 1];
    }
}
