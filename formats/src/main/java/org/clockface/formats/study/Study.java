package org.clockface.formats.study;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * The result of an engineering study, ready to be printed, saved or drawn.
 *
 * @param title what was studied, such as {@code Open line at 360 km/h}
 * @param subject the kind of study, such as {@code Headway}
 * @param figures the answers, the chief one first; in JSON they are the top-level keys
 * @param notes sentences that a reader of the answers needs
 * @param tables the chief one first
 */
public record Study(
        String title,
        String subject,
        List<Figure> figures,
        List<String> notes,
        List<StudyTable> tables,
        List<StudyChart> charts,
        List<Figure> inputs) {

    public Study {
        figures = List.copyOf(figures);
        notes = List.copyOf(notes);
        tables = List.copyOf(tables);
        charts = List.copyOf(charts);
        inputs = List.copyOf(inputs);
        Set<String> keys = new HashSet<>(StudyJson.OWN_KEYS);
        Stream.of(
                        figures.stream().map(figure -> figure.field().key()),
                        tables.stream().map(StudyTable::key),
                        charts.stream().map(StudyChart::key))
                .flatMap(each -> each)
                .forEach(key -> {
                    if (!key.matches("\\p{Alpha}[\\p{Alnum}-]*") || !keys.add(key)) {
                        throw new IllegalArgumentException("A study's keys must be words, and differ: " + key);
                    }
                });
    }

    public static Builder of(String title, String subject) {
        return new Builder(title, subject);
    }

    /** Collects the parts, each kind in the order given. */
    public static final class Builder {
        private final String title;
        private final String subject;
        private final List<Figure> figures = new ArrayList<>();
        private final List<String> notes = new ArrayList<>();
        private final List<StudyTable> tables = new ArrayList<>();
        private final List<StudyChart> charts = new ArrayList<>();
        private final List<Figure> inputs = new ArrayList<>();

        private Builder(String title, String subject) {
            this.title = title;
            this.subject = subject;
        }

        public Builder figure(Figure figure) {
            figures.add(figure);
            return this;
        }

        public Builder note(String sentence) {
            notes.add(sentence);
            return this;
        }

        public Builder table(StudyTable table) {
            tables.add(table);
            return this;
        }

        public Builder chart(StudyChart chart) {
            charts.add(chart);
            return this;
        }

        public Builder input(Figure input) {
            inputs.add(input);
            return this;
        }

        public Study build() {
            return new Study(title, subject, figures, notes, tables, charts, inputs);
        }
    }
}
