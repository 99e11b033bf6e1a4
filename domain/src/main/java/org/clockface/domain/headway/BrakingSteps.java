package org.clockface.domain.headway;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.clockface.domain.units.Speed;

/**
 * A reduction of speed made in steps, so that it needs less headway. The method is SYSTRA's, from <i>HS2 Capacity and
 * Reliability</i> (2011), section 6.4: each speed is held for one headway, in whole sections, so that a train has
 * finished one step before the train ahead begins the next.
 *
 * @param steps at least one, each starting at the speed to which the one before slowed
 */
public record BrakingSteps(List<Step> steps) {
    public BrakingSteps {
        steps = List.copyOf(steps);
    }

    /** @param holdM how far the lower speed is held */
    public record Step(Speed from, Speed to, double headwayS, Ramp braking, double holdM) {
        static Step of(HeadwayBasis basis, Speed from, Speed to) {
            double headwayS = new Headways(basis).slowdown(from, to).seconds();
            double leastM = headwayS * to.metresPerSecond();
            double blockM = basis.blockM();
            double holdM = blockM == 0 ? leastM : Math.ceil(leastM / blockM - 1e-9) * blockM;
            return new Step(from, to, headwayS, basis.serviceBraking().between(from, to), holdM);
        }

        /** The time that holding the lower speed loses against another speed. */
        public double lostS(Speed against) {
            return Ramp.holding(to, holdM).lostS(against);
        }
    }

    /** A speed limit, in metres from the place where the last speed begins; before it is negative. */
    public record Limit(double fromM, double toM, Speed speed) {}

    /** Evaluates the speeds, from the line's to the last. */
    public static BrakingSteps of(HeadwayBasis basis, List<Speed> speeds) {
        HeadwayException.require(speeds.size() > 1, "Steps need a first speed and a lower last one.");
        List<Step> steps = new ArrayList<>();
        for (int i = 1; i < speeds.size(); i++) {
            requireFall(speeds.get(i - 1), speeds.get(i));
            steps.add(Step.of(basis, speeds.get(i - 1), speeds.get(i)));
        }
        return new BrakingSteps(steps);
    }

    static void requireFall(Speed from, Speed to) {
        if (to.metresPerSecond() >= from.metresPerSecond()) {
            throw new HeadwayException("Each speed must be below the one before, but %s follows %s."
                    .formatted(HeadwayException.show(to), HeadwayException.show(from)));
        }
    }

    /** From the first to the last. */
    public List<Speed> speeds() {
        return Stream.concat(Stream.of(first()), steps.stream().map(Step::to)).toList();
    }

    private Speed first() {
        return steps.get(0).from();
    }

    public Step last() {
        return steps.get(steps.size() - 1);
    }

    /** All but the last step, whose speed would be held without any steps. */
    public List<Step> intermediate() {
        return steps.subList(0, steps.size() - 1);
    }

    /** That of the worst step. */
    public double headwayS() {
        return steps.stream().mapToDouble(Step::headwayS).max().orElseThrow();
    }

    /** Against braking directly to the last speed at the same place. */
    public double timeLostS() {
        return intermediate().stream().mapToDouble(step -> step.lostS(first())).sum();
    }

    /** As SYSTRA counts it: each speed against the one before, which understates the loss. */
    public double systraTimeLostS() {
        return intermediate().stream()
                .mapToDouble(step -> step.lostS(step.from()))
                .sum();
    }

    /** The limits of the intermediate speeds, in running order. Each covers its hold and the braking to the next. */
    public List<Limit> limits() {
        List<Limit> limits = new ArrayList<>();
        double endM = 0;
        for (int i = steps.size() - 2; i >= 0; i--) {
            double startM =
                    endM - steps.get(i + 1).braking().distanceM() - steps.get(i).holdM();
            limits.add(0, new Limit(startM, endM, steps.get(i).to()));
            endM = startM;
        }
        return limits;
    }

    /** From the first braking to the place where the last speed begins. */
    public double approachM() {
        return steps.stream().mapToDouble(step -> step.braking().distanceM()).sum()
                + intermediate().stream().mapToDouble(Step::holdM).sum();
    }
}
