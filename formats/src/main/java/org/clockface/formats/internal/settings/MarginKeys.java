package org.clockface.formats.internal.settings;

import static org.clockface.formats.internal.text.Values.SPEED_KMH;

import java.util.List;
import org.clockface.domain.scenario.Margin;
import org.clockface.formats.internal.text.Values.Decimal;
import org.clockface.formats.internal.text.Values.Keyword;
import org.clockface.formats.internal.text.Values.Whole;

/** The settings of an operating margin: the scenario's, or one direction's. */
public record MarginKeys(
        SettingKey<Double> percent,
        SettingKey<Double> timetabledSpeed,
        SettingKey<Integer> motorsOut,
        SettingKey<Margin.Spread> spread) {
    static final KeyGroup GROUP = new KeyGroup();

    public static final MarginKeys SCENARIO = declare("margin.", "");
    public static final MarginKeys DIRECTION = declare("directions.NAME.margin.", ", in this direction");

    private static MarginKeys declare(String prefix, String where) {
        return new MarginKeys(
                GROUP.key(prefix + "percent", new Decimal(0, 100), "Least operating margin on signalled track" + where),
                GROUP.clearable(
                        prefix + "timetabledSpeedKmh", SPEED_KMH, "The margin covers keeping to this speed" + where),
                GROUP.key(
                        prefix + "motorsOut",
                        new Whole(0, 999),
                        "The margin covers running with this many motors of each unit cut out" + where),
                GROUP.key(prefix + "spread", new Keyword<>(Margin.Spread.class), "Where the margin is spent" + where));
    }

    /** These keys for one direction. */
    public MarginKeys of(String direction) {
        return new MarginKeys(
                percent.of(direction), timetabledSpeed.of(direction), motorsOut.of(direction), spread.of(direction));
    }

    public List<SettingKey<?>> all() {
        return List.of(percent, timetabledSpeed, motorsOut, spread);
    }
}
