package org.clockface.solver;

import java.util.List;
import org.clockface.domain.rules.Rule;

/**
 * What a timetable costs, rule by rule. Penalties are positive, and less is better.
 *
 * @param hard seconds short over all hard rules
 * @param soft points over all soft rules
 */
public record Score(long hard, long soft, List<Line> lines) {
    public Score {
        lines = List.copyOf(lines);
    }

    /**
     * One rule's share.
     *
     * @param sentences what the penalty is for, the largest part first
     */
    public record Line(Rule rule, int weight, long penalty, List<String> sentences) {
        public Line {
            sentences = List.copyOf(sentences);
        }
    }

    public long penalty(Rule rule) {
        return lines.stream()
                .filter(line -> line.rule() == rule)
                .mapToLong(Line::penalty)
                .sum();
    }
}
