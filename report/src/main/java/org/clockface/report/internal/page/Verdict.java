package org.clockface.report.internal.page;

import java.util.List;
import org.clockface.formats.CheckedPattern;
import org.clockface.report.internal.Words;

/**
 * The answer at the head of the page.
 *
 * @param tone the name of its style: {@code good} or {@code bad}
 */
public record Verdict(String tone, String headline, String sentence, List<String> reasons) {
    public static Verdict of(CheckedPattern pattern) {
        int trains = pattern.trainJourneys().size();
        int spares = pattern.summary().journeys().size() - trains;
        if (pattern.isValid()) {
            String paths =
                    Words.count(trains, "train") + (spares > 0 ? " and " + Words.count(spares, "spare path") : "");
            return new Verdict("good", "Valid", "Every rule is kept by " + paths + ".", List.of());
        }
        String faults = Words.count(pattern.check().violations().size(), "fault");
        String sentence = pattern.score().isPresent()
                ? "The search found no valid timetable. This is the closest, with " + faults + "."
                : "The timetable has " + faults + ".";
        return new Verdict("bad", "Not valid", sentence, List.of());
    }

    public static Verdict impossible(List<String> reasons) {
        return new Verdict("bad", "Impossible", "No timetable can meet these requirements.", reasons);
    }
}
