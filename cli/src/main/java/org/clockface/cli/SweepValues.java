package org.clockface.cli;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.clockface.formats.running.SweptSetting;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of a sweep: numbers and ranges such as {@code 200..360}, separated by commas, in the setting's unit. */
final class SweepValues {
    static final int MOST = 200;

    private static final int USUAL_STEPS = 20;
    private static final int DECIMALS = 6;
    private static final UnitText NUMBER =
            new UnitText(Map.of("", 1.0), "is not a number. Write values like 3,5,7 or 0..10.");
    private static final UnitText PERCENT = new UnitText(Map.of("", 1.0, "%", 1.0), NUMBER.advice());

    private final SweptSetting setting;
    private final Optional<String> step;

    SweepValues(SweptSetting setting, Optional<String> step) {
        this.setting = setting;
        this.step = step;
    }

    /** Throws {@link TypeConversionException} with what is wrong. */
    List<Double> read(String text) {
        refuseMixedUnits(Stream.concat(Arrays.stream(text.split(",|\\.\\.", -1)), step.stream())
                .toList());
        if (step.isPresent() && !text.contains("..")) {
            throw new TypeConversionException("--step needs a range, such as 200..360.");
        }
        List<Double> values = new ArrayList<>();
        for (String item : text.split(",", -1)) {
            String[] ends = item.split("\\.\\.", -1);
            if (ends.length > 2 || item.contains("...") || item.matches(".*\\d\\s*-\\s*\\d.*")) {
                throw new TypeConversionException(
                        "'" + item + "' is not a range. Write it like 200..360, and give --step.");
            }
            values.addAll(ends.length == 1 ? List.of(number(item)) : range(number(ends[0]), number(ends[1])));
            refuseAbove(values.size());
        }
        return values.stream()
                .map(value -> BigDecimal.valueOf(value)
                        .setScale(DECIMALS, RoundingMode.HALF_UP)
                        .doubleValue())
                .toList();
    }

    /** In {@code 125..225mph} the 125 would be km/h. */
    private void refuseMixedUnits(List<String> parts) {
        boolean foreign = parts.stream()
                .anyMatch(part -> part.strip().toLowerCase(Locale.ROOT).matches(".*(mph|m/s|km|\\dm|min|\\dh)"));
        boolean inMetres = setting.unit().equals("m")
                && parts.stream()
                        .noneMatch(part -> part.toLowerCase(Locale.ROOT).contains("km"));
        boolean bare = parts.stream().anyMatch(part -> part.strip().matches("[\\d.]*[1-9][\\d.]*"));
        if (foreign && bare && !inMetres && !setting.unit().isEmpty()) {
            throw new TypeConversionException("Some values have a unit and some have none, which would mean "
                    + setting.unit() + ". Give each its unit.");
        }
    }

    private double stepSize(String text) {
        return text.strip().matches("-.*|[0.]+") ? 0 : number(text);
    }

    private double number(String text) {
        return switch (setting.unit()) {
            case "km/h" -> new SpeedConverter().convert(text).kmh();
            case "s" -> new SecondsConverter().convert(text);
            case "m" -> new MetresConverter().convert(text);
            case "%" -> PERCENT.read(text);
            default -> NUMBER.read(text);
        };
    }

    /** Both ends are included, even if the steps do not land on the higher. */
    private List<Double> range(double one, double other) {
        double low = Math.min(one, other);
        double high = Math.max(one, other);
        double size = step.map(this::stepSize).orElseGet(() -> roundStep(high - low));
        if (!(size > 0)) {
            throw new TypeConversionException("--step must be above 0.");
        }
        double steps = Math.ceil((high - low) / size - 1e-6);
        refuseAbove(steps + 1);
        List<Double> values = new ArrayList<>();
        for (int i = 0; i < steps; i++) {
            values.add(low + i * size);
        }
        values.add(high);
        return values;
    }

    /** The least of 1, 2, 5, 10 and so on that needs no more than the usual number of steps. */
    private double roundStep(double span) {
        double least = Math.max(span / USUAL_STEPS, setting.whole() || span == 0 ? 1 : 0);
        double power = Math.pow(10, Math.floor(Math.log10(least)));
        return Stream.of(1, 2, 5, 10)
                .map(factor -> factor * power)
                .filter(size -> size >= least * (1 - 1e-9))
                .findFirst()
                .orElseThrow();
    }

    private static void refuseAbove(double count) {
        if (count > MOST) {
            throw new TypeConversionException("That makes more than " + MOST + " values. Use a longer --step.");
        }
    }
}
