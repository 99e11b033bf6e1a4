package org.clockface.solver.junction;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.clockface.solver.junction.internal.FewestSlots;
import org.clockface.solver.junction.internal.Weighing;

/**
 * Why no plan has fewer slots. Give each train the weight of its movement, and no slot can hold more than {@code
 * perSlot}. With {@link Kind#SEARCH} that falls short, and a complete search has proved the rest.
 *
 * @param weights of the movements that count
 * @param busiest the stretches that most trains must use, whether or not they set the count
 */
public record SlotBound(int slots, Kind kind, Map<String, Long> weights, long perSlot, List<Stretch> busiest) {
    public SlotBound {
        weights = Collections.unmodifiableMap(new LinkedHashMap<>(weights));
        busiest = List.copyOf(busiest);
    }

    /** The simplest argument that gives the bound. */
    public enum Kind {
        STRETCH,
        WEIGHTS,
        SEARCH
    }

    static SlotBound of(List<Movement> movements, List<Stretch> busiest, FewestSlots.Outcome outcome) {
        Map<String, Long> weights = new LinkedHashMap<>();
        if (!busiest.isEmpty() && busiest.get(0).trains() >= outcome.lowerBound()) {
            busiest.get(0).movements().forEach(name -> weights.put(name, 1L));
            return new SlotBound(busiest.get(0).trains(), Kind.STRETCH, weights, 1, busiest);
        }
        Weighing weighing = outcome.weighing();
        IntStream.range(0, movements.size())
                .filter(i -> weighing.weightOf(i) > 0)
                .forEach(i -> weights.put(movements.get(i).name(), weighing.weightOf(i)));
        boolean suffices = weighing.slots(Slots.demandOf(movements)) == outcome.lowerBound();
        return new SlotBound(
                outcome.lowerBound(), suffices ? Kind.WEIGHTS : Kind.SEARCH, weights, weighing.perSlot(), busiest);
    }

    /** The argument in a sentence. */
    public String reason() {
        String names = String.join(", ", weights.keySet());
        if (slots == 0) {
            return "No train passes.";
        }
        if (kind == Kind.STRETCH) {
            return "Every train of " + names + " uses "
                    + String.join(", ", busiest.get(0).resources()).replaceAll("\\b(track|turnout|crossing):", "$1 ")
                    + ": " + slots + " in all.";
        }
        if (kind == Kind.SEARCH) {
            return "A complete search found no plan with fewer than " + slots + ".";
        }
        if (weights.values().stream().allMatch(weight -> weight == 1)) {
            return "A slot holds at most " + perSlot + " of the trains of " + names + ", so they need " + slots + ".";
        }
        if (Collections.max(weights.values()) > Weighing.LARGEST_PLAIN_WEIGHT) {
            return "Even if slots could be divided into fractions, more than " + (slots - 1) + " would be needed.";
        }
        String weighed = weights.entrySet().stream()
                .map(entry -> entry.getKey() + " as " + entry.getValue())
                .collect(Collectors.joining(", "));
        return "Count each train of " + weighed + ". A slot holds at most " + perSlot + ", so they need " + slots + ".";
    }
}
