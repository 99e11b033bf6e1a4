package org.clockface.formats.internal.settings;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.clockface.formats.internal.text.ValueType;

/** Makes settings and lists them, so that none can be declared and left out. */
final class KeyGroup {
    private final List<SettingKey<?>> keys = new ArrayList<>();

    <T> SettingKey<T> key(String name, ValueType<T> type, String description) {
        return listed(new SettingKey<>(name, type, false, description));
    }

    <T> SettingKey<T> clearable(String name, ValueType<T> type, String description) {
        return listed(new SettingKey<>(name, type, true, description));
    }

    Stream<SettingKey<?>> keys() {
        return keys.stream();
    }

    private <T> SettingKey<T> listed(SettingKey<T> key) {
        keys.add(key);
        return key;
    }
}
