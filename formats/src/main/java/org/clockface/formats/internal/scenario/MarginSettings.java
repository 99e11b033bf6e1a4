package org.clockface.formats.internal.scenario;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.clockface.domain.scenario.Margin;
import org.clockface.domain.units.Speed;
import org.clockface.formats.internal.settings.MarginKeys;
import org.clockface.formats.internal.settings.SettingValues;
import org.clockface.formats.internal.table.Names;
import org.clockface.formats.internal.text.Values;

/** Reads and writes the margin. What a direction does not give is the scenario's, and failing that the default. */
public final class MarginSettings {
    private MarginSettings() {}

    static void checkDirections(SettingValues values, Names directions) {
        for (String name : values.namesIn(MarginKeys.DIRECTION.all())) {
            directions.resolve(values.placeOfFirst("directions." + name + "."), "the direction", name);
        }
    }

    static Margin of(SettingValues values) {
        Margin common = read(values, MarginKeys.SCENARIO, Margin.DEFAULT, Map.of());
        List<String> withOwnSpeed = values.namesIn(List.of(MarginKeys.DIRECTION.timetabledSpeed()));
        // A direction that clears its speed must not inherit the scenario's.
        Margin unlimited =
                new Margin(common.percent(), Optional.empty(), common.motorsOut(), common.spread(), Map.of());
        Map<String, Margin> byDirection = new HashMap<>();
        for (String name : values.namesIn(MarginKeys.DIRECTION.all())) {
            byDirection.put(
                    name,
                    read(
                            values,
                            MarginKeys.DIRECTION.of(name),
                            withOwnSpeed.contains(name) ? unlimited : common,
                            Map.of()));
        }
        return read(values, MarginKeys.SCENARIO, Margin.DEFAULT, byDirection);
    }

    private static Margin read(SettingValues values, MarginKeys keys, Margin usual, Map<String, Margin> byDirection) {
        return new Margin(
                values.find(keys.percent()).orElse(usual.percent()),
                values.find(keys.timetabledSpeed()).map(Speed::ofKmh).or(usual::timetabledSpeed),
                values.find(keys.motorsOut()).orElse(usual.motorsOut()),
                values.find(keys.spread()).orElse(usual.spread()),
                byDirection);
    }

    /** Adds a margin to the settings of a scenario whose services run in the given directions. */
    public static void write(Margin margin, Collection<String> directions, ObjectNode settings) {
        write(margin, settings.putObject("margin"));
        margin.byDirection().forEach((direction, own) -> {
            if (directions.contains(direction)) {
                ObjectNode json = settings.withObjectProperty("directions")
                        .putObject(direction)
                        .putObject("margin");
                write(own, json.put("timetabledSpeedKmh", "none"));
            }
        });
    }

    private static void write(Margin margin, ObjectNode json) {
        json.put("percent", margin.percent());
        margin.timetabledSpeed()
                .ifPresent(speed -> json.put("timetabledSpeedKmh", new BigDecimal(Values.show(speed.kmh()))));
        json.put("motorsOut", margin.motorsOut()).put("spread", Values.keyword(margin.spread()));
    }
}
