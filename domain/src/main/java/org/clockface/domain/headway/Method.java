package org.clockface.domain.headway;

/** Whose way of adding up a headway. */
public enum Method {
    /** SYSTRA, <i>HS2 Capacity and Reliability</i> (2011), chapter 6. Blocking times in a scenario agree with it. */
    SYSTRA("SYSTRA"),
    /**
     * HS2 Ltd, <i>Signalling Headways and Maximum Operational Capacity</i> (2011). Each element is rounded to a second,
     * and the effect of a gradient to a per cent. A turnout costs only the time by which the follower closes up.
     */
    HS2("HS2 Ltd");

    private final String title;

    Method(String title) {
        this.title = title;
    }

    public String title() {
        return title;
    }
}
