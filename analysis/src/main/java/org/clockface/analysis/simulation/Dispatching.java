package org.clockface.analysis.simulation;

import java.util.Locale;

/** Who goes first when a train is late. Under either rule, trains keep their routes. */
public enum Dispatching {
    /** Every junction and platform is used in the planned order. */
    KEEP_ORDER,

    /**
     * A train that is three minutes late loses its turn, and others go ahead of it. It waits for the corridor's next
     * spare path if it can do so out of their way, and otherwise goes when it finds the line clear. A train whose platform is taken uses a free one beside it.
     */
    SPARE_PATH;

    /** Its name on the command line and in files. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
