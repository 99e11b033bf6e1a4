package org.clockface.cli;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.ParameterException;

/**
 * The settings that {@code --vary} names.
 *
 * @param combinations each a list of {@code KEY=VALUE}
 * @param delayProfiles these change no timetable, so they make no variants of their own
 */
record VariedSettings(List<List<String>> combinations, List<String> delayProfiles) {
    static final String DELAY_PROFILE = "delayProfile";

    /** Gives up after one combination more than {@code most}. */
    static VariedSettings of(List<String> arguments, int most, CommandLine command) {
        List<List<String>> combinations = List.of(List.of());
        List<String> profiles = List.of();
        Set<String> seen = new HashSet<>();
        for (String argument : arguments) {
            String[] parts = argument.split("=", 2);
            List<String> keys = split(parts[0], "\\+");
            List<String> values =
                    split(parts[parts.length - 1], ",").stream().distinct().toList();
            if (parts.length < 2 || keys.contains("") || values.contains("")) {
                throw new ParameterException(
                        command, "--vary needs a setting and its values, such as --vary margin.percent=3,5,7.");
            }
            keys.forEach(key -> checkKey(key, keys.size(), seen, command));
            if (keys.contains(DELAY_PROFILE)) {
                profiles = values;
            } else {
                combinations = combinations.stream()
                        .flatMap(earlier -> values.stream()
                                .map(value -> Stream.concat(earlier.stream(), assignments(keys, value, command))
                                        .toList()))
                        .limit(most + 1L)
                        .toList();
            }
        }
        return new VariedSettings(combinations, profiles);
    }

    private static List<String> split(String text, String separator) {
        return Arrays.stream(text.split(separator, -1)).map(String::strip).toList();
    }

    private static void checkKey(String key, int together, Set<String> seen, CommandLine command) {
        if (!seen.add(key)) {
            throw new ParameterException(command, "--vary names " + key + " twice. List all its values at once.");
        }
        if (key.equals("layout")) {
            throw new ParameterException(command, "Compare layouts with --layouts, and not with --vary.");
        }
        if (key.equals(DELAY_PROFILE) && together > 1) {
            throw new ParameterException(command, "Give " + DELAY_PROFILE + " a --vary of its own.");
        }
    }

    private static Stream<String> assignments(List<String> keys, String value, CommandLine command) {
        List<String> parts = keys.size() == 1 ? List.of(value) : split(value, "\\+");
        if (parts.size() != keys.size() || parts.contains("")) {
            throw new ParameterException(
                    command,
                    TextTable.printable("--vary: '" + value + "' needs a value for each of "
                            + String.join(" and ", keys) + ", joined by +."));
        }
        return IntStream.range(0, keys.size()).mapToObj(i -> keys.get(i) + "=" + parts.get(i));
    }
}
