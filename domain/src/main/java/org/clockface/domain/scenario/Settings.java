package org.clockface.domain.scenario;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.service.Corridor;
import org.clockface.domain.units.Period;

/**
 * Everything about a scenario that is not a table.
 *
 * @param weights the soft rules whose weights the scenario sets
 */
public record Settings(
        Period period,
        Signalling signalling,
        Margin margin,
        Freedom freedom,
        List<Corridor> corridors,
        Map<Rule, Integer> weights) {

    public static final Settings DEFAULT =
            new Settings(Period.HOUR, Signalling.DEFAULT, Margin.DEFAULT, Freedom.DEFAULT, List.of(), Map.of());

    public Settings {
        corridors = List.copyOf(corridors);
        weights = Map.copyOf(weights);
    }

    public int weight(Rule rule) {
        return weights.getOrDefault(rule, rule.defaultWeight());
    }

    public Settings withMargin(Margin other) {
        return new Settings(period, signalling, other, freedom, corridors, weights);
    }

    public Settings withWeight(Rule rule, int weight) {
        Map<Rule, Integer> changed = new HashMap<>(weights);
        changed.put(rule, weight);
        return new Settings(period, signalling, margin, freedom, corridors, changed);
    }
}
