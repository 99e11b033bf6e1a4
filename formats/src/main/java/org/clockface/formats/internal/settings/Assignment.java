package org.clockface.formats.internal.settings;

import org.clockface.formats.internal.text.Place;

/** A dotted key and its value as they were written, in JSON or on the command line. */
record Assignment(String key, String text, Shape shape, Place keyPlace, Place valuePlace) {
    enum Shape {
        TEXT_OR_NUMBER,
        NULL,
        BOOLEAN,
        LIST,
        EMPTY_GROUP
    }
}
