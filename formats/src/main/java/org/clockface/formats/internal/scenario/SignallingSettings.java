package org.clockface.formats.internal.scenario;

import org.clockface.domain.scenario.Separation;
import org.clockface.domain.scenario.Signalling;
import org.clockface.formats.internal.settings.SettingValues;
import org.clockface.formats.internal.settings.SignallingKeys;

/** Fills in the signalling, with the domain's defaults for what is not given. */
final class SignallingSettings {
    private SignallingSettings() {}

    static Signalling of(SettingValues values) {
        Signalling usual = Signalling.DEFAULT;
        return new Signalling(
                values.find(SignallingKeys.DETECTION).orElse(usual.detectionS()),
                values.find(SignallingKeys.AUTHORITY_UPDATE).orElse(usual.authorityUpdateS()),
                values.find(SignallingKeys.ON_BOARD).orElse(usual.onBoardS()),
                values.find(SignallingKeys.ODOMETRY).orElse(usual.odometryS()),
                values.find(SignallingKeys.DRIVER).orElse(usual.driverS()),
                values.find(SignallingKeys.BRAKE_BUILD_UP).orElse(usual.brakeBuildUpS()),
                values.find(SignallingKeys.OVERLAP).orElse(usual.overlapM()),
                values.find(SignallingKeys.TURNOUT_SECTION).orElse(usual.turnoutSectionM()),
                values.find(SignallingKeys.TURNOUT_OPERATION).orElse(usual.turnoutOperationS()),
                separation(values));
    }

    static Separation separation(SettingValues values) {
        Separation usual = Separation.DEFAULT;
        return new Separation(
                values.find(SignallingKeys.SYSTEM).orElse(usual.system()),
                values.find(SignallingKeys.EMERGENCY_BRAKING).orElse(usual.emergencyBrakingMs2()),
                values.find(SignallingKeys.LEADER_BRAKING).orElse(usual.leaderBrakingMs2()),
                values.find(SignallingKeys.MOVING_BLOCK).orElse(usual.movingBlockM()));
    }
}
