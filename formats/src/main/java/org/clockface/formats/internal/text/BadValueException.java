package org.clockface.formats.internal.text;

/** A value cannot be read. The message follows the quoted value in a sentence, and says how to mend it. */
public final class BadValueException extends Exception {
    private static final long serialVersionUID = 1L;

    public BadValueException(String fault) {
        super(fault, null, false, false);
    }

    /** The whole message, given the column or key and what it holds. */
    public String about(String name, String text) {
        return name + " " + Spelling.quote(text) + " " + getMessage();
    }
}
