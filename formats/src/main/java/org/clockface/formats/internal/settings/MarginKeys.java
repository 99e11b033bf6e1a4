package org.clockface.formats.internal.settings;

import static org.clockface.formats.internal.text.Values.SPEED_KMH;

import org.clockface.formats.internal.text.Values.Decimal;

/** The settings of the operating margin. */
public final class MarginKeys {
    static final KeyGroup GROUP = new KeyGroup();

    public static final SettingKey<Double> MARGIN =
            GROUP.key("margin.percent", new Decimal(0, 100), "Least operating margin on signalled track");
    public static final SettingKey<Double> TIMETABLED_SPEED =
            GROUP.clearable("margin.timetabledSpeedKmh", SPEED_KMH, "Highest speed at which trains are timed");

    private MarginKeys() {}
}
