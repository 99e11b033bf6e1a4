package org.clockface.formats.robust;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.clockface.analysis.TimetableSummary;
import org.clockface.analysis.simulation.Estimate;
import org.clockface.analysis.simulation.SimulationOptions;
import org.clockface.analysis.simulation.SimulationResult;
import org.clockface.analysis.simulation.Simulator;
import org.clockface.domain.rules.Rule;
import org.clockface.formats.CheckedPattern;
import org.clockface.solver.Score;

/**
 * Timetables of one scenario, simulated on the same delays.
 *
 * @param entries those within the allowance first, and then by knock-on delay
 * @param confirmation the first entry against the usual timetable, on delays that played no part in choosing it
 */
public record TradeOff(List<Entry> entries, double allowancePercent, Confirmation confirmation) {
    public TradeOff {
        entries = List.copyOf(entries);
    }

    /** @param longerPercent the journey time of all its trains, above that of the usual timetable */
    public record Entry(CheckedPattern pattern, double longerPercent, SimulationResult result) {
        /** The weight of the risk in the search that found it; 0 for the usual timetable. */
        public int weight() {
            return pattern.score().stream()
                    .flatMap(score -> score.lines().stream())
                    .filter(line -> line.rule() == Rule.KNOCK_ON_RISK)
                    .mapToInt(Score.Line::weight)
                    .sum();
        }
    }

    /** Two simulations of the same days. */
    public record Confirmation(SimulationResult usual, SimulationResult chosen) {
        /** The knock-on delay saved, as a percentage of the usual timetable's. Empty if that has none. */
        public Optional<Estimate> savedPercent() {
            double usualS = usual.knockOnS().estimate().mean();
            return usualS > 0
                    ? Optional.of(
                            usual.knockOnS().minus(chosen.knockOnS()).estimate().over(usualS / 100))
                    : Optional.empty();
        }
    }

    /**
     * @param patterns valid, with the usual timetable first
     * @param allowancePercent how much longer than in that the journeys of the chosen one may be
     */
    public static TradeOff of(List<CheckedPattern> patterns, SimulationOptions options, double allowancePercent) {
        CheckedPattern usual = patterns.get(0);
        List<Entry> entries = patterns.stream()
                .map(pattern -> new Entry(
                        pattern,
                        100.0
                                * (double) (journeysS(pattern) - journeysS(usual))
                                / (double) Math.max(1, journeysS(usual)),
                        simulate(pattern, options)))
                .sorted(Comparator.comparing((Entry entry) -> entry.longerPercent() > allowancePercent)
                        .thenComparingDouble(
                                entry -> entry.result().knockOnS().estimate().mean()))
                .toList();
        SimulationOptions unseen = options.withSeed(options.seed() + 1);
        return new TradeOff(
                entries,
                allowancePercent,
                new Confirmation(
                        simulate(usual, unseen), simulate(entries.get(0).pattern(), unseen)));
    }

    public List<CheckedPattern> patterns() {
        return entries.stream().map(Entry::pattern).toList();
    }

    private static long journeysS(CheckedPattern pattern) {
        return pattern.trainJourneys().stream()
                .mapToLong(TimetableSummary.Journey::journeyS)
                .sum();
    }

    private static SimulationResult simulate(CheckedPattern pattern, SimulationOptions options) {
        return new Simulator(pattern.scenario(), pattern.check()).run(options);
    }
}
