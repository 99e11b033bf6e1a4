package org.clockface.formats.internal.settings;

import static org.clockface.formats.internal.text.Values.SECTION_M;

import org.clockface.domain.scenario.SignallingSystem;
import org.clockface.formats.internal.text.BadValueException;
import org.clockface.formats.internal.text.Notation;
import org.clockface.formats.internal.text.Seconds;
import org.clockface.formats.internal.text.Values.Decimal;

/** The settings of the signalling. */
public final class SignallingKeys {
    static final KeyGroup GROUP = new KeyGroup();
    private static final Decimal SYSTEM_TIME = new Decimal(0, 600);

    private static final Decimal BRAKING = new Decimal(0.05, 5);

    public static final SettingKey<SignallingSystem> SYSTEM = GROUP.key(
            "signalling.system",
            SignallingKeys::system,
            "How trains are kept apart: " + String.join(", ", SignallingSystem.ids()));
    public static final SettingKey<Double> EMERGENCY_BRAKING =
            GROUP.key("signalling.emergencyBrakingMs2", BRAKING, "REBAD: the least emergency braking");
    public static final SettingKey<Double> LEADER_BRAKING = GROUP.key(
            "signalling.leaderBrakingMs2", BRAKING, "REBAD: the strongest service braking of the train ahead");
    public static final SettingKey<Double> MOVING_BLOCK = GROUP.key(
            "signalling.movingBlockM",
            new Decimal(10, 10_000),
            "Moving block: the lengths in which track is taken and given up");
    public static final SettingKey<Double> DETECTION =
            GROUP.key("signalling.detectionS", SYSTEM_TIME, "Time to detect that a section is clear");
    public static final SettingKey<Double> AUTHORITY_UPDATE =
            GROUP.key("signalling.authorityUpdateS", SYSTEM_TIME, "Time to send a movement authority");
    public static final SettingKey<Double> ON_BOARD =
            GROUP.key("signalling.onBoardS", SYSTEM_TIME, "Reaction time of the train's equipment");
    public static final SettingKey<Double> ODOMETRY =
            GROUP.key("signalling.odometryS", SYSTEM_TIME, "Allowance for error in the train's position");
    public static final SettingKey<Double> DRIVER =
            GROUP.key("signalling.driverS", SYSTEM_TIME, "Reaction time of the driver");
    public static final SettingKey<Double> BRAKE_BUILD_UP =
            GROUP.key("signalling.brakeBuildUpS", SYSTEM_TIME, "Time for the brakes to take hold");
    public static final SettingKey<Double> OVERLAP =
            GROUP.key("signalling.overlapM", new Decimal(0, 10_000), "Track kept clear beyond the braking distance");
    public static final SettingKey<Double> SECTION =
            GROUP.key("signalling.sectionM", SECTION_M, "Longest detection section");
    public static final SettingKey<Double> TURNOUT_SECTION =
            GROUP.key("signalling.turnoutSectionM", new Decimal(0, 10_000), "How far a turnout's section reaches");
    public static final SettingKey<Integer> TURNOUT_OPERATION =
            GROUP.key("signalling.turnoutOperationS", new Seconds(0, 600), "Time to move a turnout");

    private SignallingKeys() {}

    private static SignallingSystem system(String text, Notation notation) throws BadValueException {
        return SignallingSystem.named(text)
                .orElseThrow(() -> new BadValueException(
                        "is not known. Choose one of " + String.join(", ", SignallingSystem.ids()) + "."));
    }
}
