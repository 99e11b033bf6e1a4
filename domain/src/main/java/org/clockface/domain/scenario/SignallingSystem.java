package org.clockface.domain.scenario;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

/**
 * How a train is kept from the one ahead. REBAD is <i>running in accordance with emergency brake absolute distance</i>:
 * a train keeps its emergency braking distance clear, and counts its service braking against the leader's.
 */
public enum SignallingSystem {
    ETCS_2("etcs-2", "ETCS level 2"),
    ETCS_3("etcs-3", "ETCS level 3"),
    REBAD_FIXED("rebad-fixed", "REBAD, fixed block"),
    REBAD_MOVING("rebad-moving", "REBAD, moving block");

    private final String id;
    private final String title;

    SignallingSystem(String id, String title) {
        this.id = id;
        this.title = title;
    }

    /** By its id or its title, whatever the case and punctuation. */
    public static Optional<SignallingSystem> named(String name) {
        return Arrays.stream(values())
                .filter(system ->
                        bare(name).equals(bare(system.id)) || bare(name).equals(bare(system.title)))
                .findFirst();
    }

    public static List<String> ids() {
        return Arrays.stream(values()).map(SignallingSystem::id).toList();
    }

    private static String bare(String name) {
        return name.toLowerCase(Locale.ROOT).replaceAll("[-_, ]", "");
    }

    /** Its name in a setting or an option. */
    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public boolean hasMovingBlock() {
        return this == ETCS_3 || this == REBAD_MOVING;
    }

    public boolean hasRelativeBraking() {
        return this == REBAD_FIXED || this == REBAD_MOVING;
    }
}
