package org.clockface.solver.internal.proof;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.clockface.domain.units.Period;

/** Numbers and lists as they stand in a sentence. */
public final class Phrases {
    private static final int MOST_LISTED = 6;
    private static final List<String> NUMBERS =
            List.of("no", "one", "two", "three", "four", "five", "six", "seven", "eight", "nine");

    private Phrases() {}

    public static String counted(long number, String noun) {
        return number + " " + noun + (number == 1 ? "" : "s");
    }

    /** As {@link #counted}, with a small number as a word. */
    public static String spelt(int number, String noun) {
        String counted = counted(number, noun);
        return number < NUMBERS.size() ? NUMBERS.get(number) + counted.substring(1) : counted;
    }

    public static String capital(String phrase) {
        return Character.toUpperCase(phrase.charAt(0)) + phrase.substring(1);
    }

    public static String duration(int seconds) {
        if (seconds < 60) {
            return seconds + " s";
        }
        return seconds % 60 == 0 ? counted(seconds / 60, "minute") : seconds / 60 + " min " + seconds % 60 + " s";
    }

    static String range(int leastS, int mostS) {
        if (leastS == mostS) {
            return "exactly " + duration(leastS);
        }
        boolean minutes = leastS > 0 && leastS % 60 == 0 && mostS % 60 == 0;
        return (minutes ? String.valueOf(leastS / 60) : duration(leastS)) + " to " + duration(mostS);
    }

    /** Leaves out repeats, and the end of a long list. */
    public static String list(Stream<String> names) {
        List<String> all = names.distinct().toList();
        if (all.size() > MOST_LISTED) {
            return String.join(", ", all.subList(0, MOST_LISTED - 1)) + " and " + (all.size() - MOST_LISTED + 1)
                    + " more";
        }
        return all.size() < 2
                ? String.join("", all)
                : String.join(", ", all.subList(0, all.size() - 1)) + " and " + all.get(all.size() - 1);
    }

    /** A sum in which equal terms are taken together, such as {@code 2 trains x 60 s + 1 train x 90 s}. */
    static String sum(Map<Long, Long> countsBySeconds, String noun) {
        if (countsBySeconds.size() > 3) {
            long count =
                    countsBySeconds.values().stream().mapToLong(Long::longValue).sum();
            return counted(count, noun) + " of " + Collections.min(countsBySeconds.keySet()) + " to "
                    + Collections.max(countsBySeconds.keySet()) + " s each";
        }
        return new TreeMap<>(countsBySeconds)
                .entrySet().stream()
                        .map(term -> counted(term.getValue(), noun) + " x " + term.getKey() + " s")
                        .collect(Collectors.joining(" + "));
    }

    static String overPeriod(long neededS, Period period) {
        return " = " + neededS + " s, which is " + (neededS - period.seconds()) + " s more than the period of "
                + period.seconds() + " s.";
    }
}
