package org.clockface.formats.study;

import java.util.List;

/** What a cell or a figure holds. */
public sealed interface Value {
    /** An empty cell, and {@code null} in JSON. */
    Value BLANK = new Text("");

    static Value of(String text) {
        return new Text(text);
    }

    static Value of(double number) {
        return new Amount(number);
    }

    static Value of(List<Double> numbers) {
        return new Amounts(numbers);
    }

    /** Words. */
    record Text(String text) implements Value {}

    /** A finite number. */
    record Amount(double number) implements Value {
        public Amount {
            if (!Double.isFinite(number)) {
                throw new IllegalArgumentException("A study's numbers must be finite: " + number);
            }
        }
    }

    /** Several numbers of one unit. */
    record Amounts(List<Double> numbers) implements Value {
        public Amounts {
            numbers = List.copyOf(numbers);
        }
    }
}
