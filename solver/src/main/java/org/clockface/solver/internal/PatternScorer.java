package org.clockface.solver.internal;

import ai.timefold.solver.core.api.score.analysis.ConstraintAnalysis;
import ai.timefold.solver.core.api.score.analysis.ScoreAnalysis;
import ai.timefold.solver.core.api.score.buildin.hardsoftlong.HardSoftLongScore;
import ai.timefold.solver.core.api.solver.SolutionManager;
import ai.timefold.solver.core.api.solver.SolverFactory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.clockface.constraints.Breach;
import org.clockface.constraints.Pattern;
import org.clockface.domain.rules.Rule;
import org.clockface.solver.Score;

/** Has Timefold explain a pattern's score. */
public final class PatternScorer {
    private final SolutionManager<Pattern, HardSoftLongScore> manager =
            SolutionManager.create(SolverFactory.<Pattern>create(RailwayModel.classes()));

    public Score explain(Pattern pattern) {
        ScoreAnalysis<HardSoftLongScore> analysis = manager.analyze(pattern);
        Map<String, ConstraintAnalysis<HardSoftLongScore>> byName = new HashMap<>();
        analysis.constraintAnalyses().forEach(constraint -> byName.put(constraint.constraintName(), constraint));
        List<Score.Line> lines = new ArrayList<>();
        for (Rule rule :
                Arrays.stream(Rule.values()).filter(pattern.problem()::applies).toList()) {
            int weight =
                    rule.isHard() ? 1 : pattern.problem().scenario().settings().weight(rule);
            ConstraintAnalysis<HardSoftLongScore> constraint = byName.get(rule.id());
            if (constraint != null) {
                lines.add(new Score.Line(rule, weight, penalty(constraint.score()), sentences(constraint)));
            } else if (!rule.isHard()) {
                // Timefold leaves out a constraint whose weight is zero.
                lines.add(new Score.Line(rule, weight, 0, List.of()));
            }
        }
        return new Score(-analysis.score().hardScore(), -analysis.score().softScore(), lines);
    }

    private static List<String> sentences(ConstraintAnalysis<HardSoftLongScore> constraint) {
        record Item(long penalty, String sentence) {}
        return Objects.requireNonNull(constraint.matches()).stream()
                .map(match -> new Item(penalty(match.score()), ((Breach) match.justification()).sentence()))
                .sorted(Comparator.comparingLong(Item::penalty).reversed().thenComparing(Item::sentence))
                .map(Item::sentence)
                .toList();
    }

    private static long penalty(HardSoftLongScore score) {
        return -score.hardScore() - score.softScore();
    }
}
