package org.clockface.formats.running;

import java.util.List;
import java.util.stream.Stream;
import org.clockface.domain.scenario.Scenario;
import org.clockface.formats.InputException;
import org.clockface.formats.InputProblem;
import org.clockface.formats.internal.settings.Keys;
import org.clockface.formats.internal.settings.MarginKeys;
import org.clockface.formats.internal.settings.SettingKey;
import org.clockface.formats.internal.text.Spelling;
import org.clockface.formats.internal.text.Values;
import org.clockface.formats.study.Field;

/**
 * What a sweep varies.
 *
 * @param keys the settings that take each value, the chief one first
 * @param whole whether they take only whole numbers
 */
public record SweptSetting(String label, List<String> keys, boolean whole) {
    private static final int MOST_DECIMALS = 6;

    public SweptSetting {
        keys = List.copyOf(keys);
    }

    /** The speed at which trains are timetabled, in every direction. */
    public static SweptSetting topSpeed(Scenario scenario) {
        Stream<MarginKeys> margins = Stream.concat(
                Stream.of(MarginKeys.SCENARIO),
                scenario.settings().margin().byDirection().keySet().stream().map(MarginKeys.DIRECTION::of));
        return new SweptSetting(
                "Top speed", margins.map(keys -> keys.timetabledSpeed().name()).toList(), false);
    }

    /** Throws {@link InputException} unless the key is that of a numeric setting. */
    public static SweptSetting of(String key) {
        List<SettingKey<?>> numeric =
                Keys.all().stream().filter(known -> known.type().isNumeric()).toList();
        SettingKey<?> setting = Keys.all().stream()
                .filter(known -> isKey(known, key))
                .findFirst()
                .orElseThrow(() -> refusal(
                        key,
                        "is not a setting. "
                                + Spelling.suggest(
                                        key,
                                        numeric.stream().map(SettingKey::name).toList(),
                                        "See the keys in docs/scenario-format.md.")));
        if (!numeric.contains(setting)) {
            throw refusal(key, "is not a number. Set its values side by side with: clockface compare --vary.");
        }
        return new SweptSetting(key, List.of(key), !(setting.type() instanceof Values.Decimal));
    }

    private static boolean isKey(SettingKey<?> known, String key) {
        return key.matches(("\\Q" + known.name() + "\\E").replace("NAME", "\\E.+\\Q"));
    }

    private static InputException refusal(String key, String fault) {
        return new InputException(List.of(new InputProblem("--vary", 0, 0, Spelling.quote(key) + " " + fault)));
    }

    public String key() {
        return keys.get(0);
    }

    /** As the end of its name says: {@code km/h}, {@code s}, {@code m}, {@code %} or nothing. */
    public String unit() {
        String key = key();
        return key.endsWith("Kmh")
                ? "km/h"
                : key.endsWith("S") ? "s" : key.endsWith("M") ? "m" : key.endsWith("ercent") ? "%" : "";
    }

    /** What gives the setting a value, as {@code KEY=VALUE}. */
    public List<String> overrides(double value) {
        return keys.stream().map(key -> key + "=" + Values.show(value)).toList();
    }

    /** A name for the files of one value, which is safe on any file system. */
    public String folderName(double value) {
        String safe = key().replaceAll("[^A-Za-z0-9.-]", "_");
        return safe.substring(Math.max(0, safe.length() - 100)) + "-" + Values.show(value);
    }

    /** With the fewest decimals, up to three, that show the values exactly, and more if it takes more to tell them apart. */
    Field field(List<Double> values) {
        for (int decimals = 0; ; decimals++) {
            Field field = Field.number("value", label, unit(), decimals);
            double scale = Math.pow(10, decimals);
            boolean exact = decimals >= 3
                    || values.stream().allMatch(value -> Math.abs(value * scale - Math.rint(value * scale)) < 1e-6);
            if (decimals == MOST_DECIMALS
                    || (exact && values.stream().map(field::show).distinct().count() == values.size())) {
                return field;
            }
        }
    }
}
