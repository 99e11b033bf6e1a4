package org.clockface.formats.internal.scenario;

import org.clockface.domain.scenario.Margin;
import org.clockface.domain.units.Speed;
import org.clockface.formats.internal.settings.MarginKeys;
import org.clockface.formats.internal.settings.SettingValues;

/** Fills in the margin, with the domain's defaults for what is not given. */
final class MarginSettings {
    private MarginSettings() {}

    static Margin of(SettingValues values) {
        return new Margin(
                values.find(MarginKeys.MARGIN).orElse(Margin.DEFAULT.percent()),
                values.find(MarginKeys.TIMETABLED_SPEED).map(Speed::ofKmh));
    }
}
