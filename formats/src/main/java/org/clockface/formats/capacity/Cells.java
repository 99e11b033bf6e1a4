package org.clockface.formats.capacity;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.clockface.formats.TableWriter;

/** The forms that values take in the files of a study. */
final class Cells {
    /** Enough for any figure that a planner typed, and few enough to drop the error of converting a speed. */
    static final int EXACT = 10;

    private Cells() {}

    static String keyword(Enum<?> value) {
        return value.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    static String words(Collection<String> words) {
        return words.stream().sorted().collect(Collectors.joining(" "));
    }

    static BigDecimal rounded(double value, int decimals) {
        BigDecimal number = BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros();
        return number.scale() < 0 ? number.setScale(0) : number;
    }

    static void numberOrBlank(TableWriter table, Optional<? extends Number> value) {
        value.ifPresentOrElse(number -> table.number(number.doubleValue(), EXACT), () -> table.text(""));
    }
}
