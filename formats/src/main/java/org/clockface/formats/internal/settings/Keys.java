package org.clockface.formats.internal.settings;

import static org.clockface.formats.internal.text.Values.SECTION_M;
import static org.clockface.formats.internal.text.Values.SPEED_KMH;
import static org.clockface.formats.internal.text.Values.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.clockface.domain.rules.Rule;
import org.clockface.formats.internal.text.Limits;
import org.clockface.formats.internal.text.Seconds;
import org.clockface.formats.internal.text.ValueType;
import org.clockface.formats.internal.text.Values;
import org.clockface.formats.internal.text.Values.Decimal;
import org.clockface.formats.internal.text.Values.Whole;

/** Every setting, with its type, range and meaning. The defaults belong to the domain. */
public final class Keys {
    public static final int CURRENT_VERSION = 1;

    private static final List<SettingKey<?>> ALL = new ArrayList<>();
    private static final Seconds ANY_TIME = new Seconds(0, Limits.DAY_S);
    private static final Seconds SOME_TIME = new Seconds(1, Limits.DAY_S);
    private static final Decimal SYSTEM_TIME = new Decimal(0, 600);

    public static final SettingKey<String> SCHEMA = key("$schema", TEXT, "A JSON Schema for editors; not read");
    public static final SettingKey<Integer> FORMAT_VERSION =
            key("formatVersion", new Whole(1, CURRENT_VERSION), "The version of the scenario format");
    public static final SettingKey<String> NAME = key("name", TEXT, "The name to show");
    public static final SettingKey<String> DESCRIPTION = clearable("description", TEXT, "What the scenario is for");
    public static final SettingKey<Integer> PERIOD =
            key("periodS", new Seconds(Limits.LEAST_PERIOD_S, Limits.DAY_S), "The pattern repeats after this time");
    public static final SettingKey<String> BASE_LAYOUT =
            key("baseLayout", TEXT, "The name of the layout that tracks.csv describes");
    public static final SettingKey<String> LAYOUT = key("layout", TEXT, "The layout to use when none is asked for");
    public static final SettingKey<String> SPEED_PROFILE =
            clearable("speedProfile", TEXT, "Which named rows of speed-limits.csv apply");
    public static final SettingKey<Double> MARGIN =
            key("margin.percent", new Decimal(0, 100), "Least operating margin on signalled track");
    public static final SettingKey<Double> TIMETABLED_SPEED =
            clearable("margin.timetabledSpeedKmh", SPEED_KMH, "Highest speed at which trains are timed");
    public static final SettingKey<Integer> PATHING_STEP =
            key("pathing.stepS", SOME_TIME, "Pathing time comes in multiples of this");
    public static final SettingKey<Integer> MAX_PATHING = key("pathing.maxS", ANY_TIME, "Most pathing time on a leg");
    public static final SettingKey<Integer> MAX_ROUTES =
            key("routes.max", new Whole(1, Limits.ROUTES), "Routes tried between two platforms");
    public static final SettingKey<Integer> MAX_DETOUR =
            key("routes.maxDetourS", ANY_TIME, "How much slower than the quickest a route may be");
    public static final SettingKey<Double> DETECTION =
            key("signalling.detectionS", SYSTEM_TIME, "Time to detect that a section is clear");
    public static final SettingKey<Double> AUTHORITY_UPDATE =
            key("signalling.authorityUpdateS", SYSTEM_TIME, "Time to send a movement authority");
    public static final SettingKey<Double> ON_BOARD =
            key("signalling.onBoardS", SYSTEM_TIME, "Reaction time of the train's equipment");
    public static final SettingKey<Double> ODOMETRY =
            key("signalling.odometryS", SYSTEM_TIME, "Allowance for error in the train's position");
    public static final SettingKey<Double> DRIVER =
            key("signalling.driverS", SYSTEM_TIME, "Reaction time of the driver");
    public static final SettingKey<Double> BRAKE_BUILD_UP =
            key("signalling.brakeBuildUpS", SYSTEM_TIME, "Time for the brakes to take hold");
    public static final SettingKey<Double> OVERLAP =
            key("signalling.overlapM", new Decimal(0, 10_000), "Track kept clear beyond the braking distance");
    public static final SettingKey<Double> SECTION = key("signalling.sectionM", SECTION_M, "Longest detection section");
    public static final SettingKey<Double> TURNOUT_SECTION =
            key("signalling.turnoutSectionM", new Decimal(0, 10_000), "How far a turnout's section reaches");
    public static final SettingKey<Integer> TURNOUT_OPERATION =
            key("signalling.turnoutOperationS", new Seconds(0, 600), "Time to move a turnout");
    public static final SettingKey<String> TIMING_POINT =
            key("corridors.NAME.timingPoint", TEXT, "Where the planning headway holds");
    public static final SettingKey<Integer> HEADWAY = key("corridors.NAME.headwayS", SOME_TIME, "The planning headway");
    public static final SettingKey<String> DIRECTION =
            key("corridors.NAME.direction", TEXT, "The direction whose paths the corridor covers");
    public static final SettingKey<String> SPARE_SERVICE =
            clearable("corridors.NAME.spareService", TEXT, "The service that its spare paths follow");
    public static final SettingKey<Gaps> RECOVERY =
            clearable("recovery.NAME", Gaps::parse, "Gaps in the corridor, as count x seconds");

    static {
        Arrays.stream(Rule.values())
                .filter(rule -> !rule.isHard())
                .map(Keys::weight)
                .forEach(ALL::add);
    }

    private Keys() {}

    public static List<SettingKey<?>> all() {
        return List.copyOf(ALL);
    }

    public static SettingKey<Integer> weight(Rule rule) {
        return new SettingKey<>("weights." + rule.id(), Values.WEIGHT, false, "Points; 0 switches the rule off");
    }

    private static <T> SettingKey<T> key(String name, ValueType<T> type, String description) {
        return listed(new SettingKey<>(name, type, false, description));
    }

    private static <T> SettingKey<T> clearable(String name, ValueType<T> type, String description) {
        return listed(new SettingKey<>(name, type, true, description));
    }

    private static <T> SettingKey<T> listed(SettingKey<T> key) {
        ALL.add(key);
        return key;
    }
}
