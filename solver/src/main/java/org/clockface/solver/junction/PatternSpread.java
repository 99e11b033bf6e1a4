package org.clockface.solver.junction;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;

/** The slots that a layout needs for other service patterns. */
public record PatternSpread(List<Sample> samples) {
    public PatternSpread {
        samples = List.copyOf(samples);
    }

    /** One pattern, as the trains of each movement. */
    public record Sample(Map<String, Integer> trains, SlotCount count) {
        public Sample {
            trains = Collections.unmodifiableMap(new LinkedHashMap<>(trains));
        }
    }

    /** In how many patterns one layout needs fewer slots than another, as many, or more. */
    public record Tally(int fewer, int same, int more) {}

    /** How many patterns need each number of slots. */
    public SortedMap<Integer, Integer> histogram() {
        SortedMap<Integer, Integer> histogram = new TreeMap<>();
        samples.forEach(sample -> histogram.merge(sample.count().slots(), 1, Integer::sum));
        return histogram;
    }

    public double mean() {
        return samples.stream()
                .mapToInt(sample -> sample.count().slots())
                .average()
                .orElse(0);
    }

    public Optional<Sample> worst() {
        return samples.stream()
                .max(Comparator.comparingInt(sample -> sample.count().slots()));
    }

    /** The patterns whose count is only the best found. */
    public int unproven() {
        return (int)
                samples.stream().filter(sample -> !sample.count().isProven()).count();
    }

    /** Empty unless both layouts met the same patterns. */
    public Optional<Tally> against(PatternSpread other) {
        if (samples.isEmpty() || !patterns().equals(other.patterns())) {
            return Optional.empty();
        }
        int[] bySign = new int[3];
        for (int i = 0; i < samples.size(); i++) {
            bySign[
                    1
                            + Integer.signum(samples.get(i).count().slots()
                                    - other.samples.get(i).count().slots())]++;
        }
        return Optional.of(new Tally(bySign[0], bySign[1], bySign[2]));
    }

    private List<Map<String, Integer>> patterns() {
        return samples.stream().map(Sample::trains).toList();
    }
}
