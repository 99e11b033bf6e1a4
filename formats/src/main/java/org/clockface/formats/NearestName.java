package org.clockface.formats;

import java.util.Collection;
import java.util.Optional;
import org.clockface.formats.internal.text.Spelling;

/** Finds what a misspelt name probably means, by the same measure as the readers' own messages. */
public final class NearestName {
    private NearestName() {}

    public static Optional<String> among(Collection<String> known, String name) {
        return Spelling.nearest(name, known);
    }
}
