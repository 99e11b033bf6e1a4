package org.clockface.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.clockface.formats.comparison.Difference;
import org.clockface.formats.comparison.Measure;
import org.junit.jupiter.api.Test;

class ComparisonPrinterTest {
    private static Difference steadyDwell(double amountS) {
        return new Difference(Measure.dwellAt("C"), amountS, OptionalDouble.of(0), Difference.Verdict.BEYOND_NOISE);
    }

    @Test
    void lessThanTheUnitShownIsNoDifference() {
        assertThat(ComparisonPrinter.verdictShown(steadyDwell(-0.57))).isEqualTo(Difference.Verdict.WITHIN_NOISE);
        assertThat(ComparisonPrinter.describe(steadyDwell(-0.57))).isEqualTo("Dwell C the same");
    }

    @Test
    void aWholeUnitIsAnnounced() {
        assertThat(ComparisonPrinter.verdictShown(steadyDwell(-1))).isEqualTo(Difference.Verdict.BEYOND_NOISE);
        assertThat(ComparisonPrinter.describe(steadyDwell(-1))).isEqualTo("Dwell C -0:01");
    }
}
