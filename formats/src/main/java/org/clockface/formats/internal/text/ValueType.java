package org.clockface.formats.internal.text;

import java.util.Optional;

/** What a column or a setting holds. {@link Values} has the usual types. */
public interface ValueType<T> {
    /** Reads text that is clean and not empty. */
    T parse(String text, Notation notation) throws BadValueException;

    /** Whether its values show how the file writes numbers. */
    default boolean isNumeric() {
        return false;
    }

    /** Why a value that can be read may yet not be what was meant, worded to follow the quoted value. */
    default Optional<String> doubt(String text) {
        return Optional.empty();
    }
}
