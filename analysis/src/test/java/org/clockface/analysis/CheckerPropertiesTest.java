package org.clockface.analysis;

import static org.assertj.core.api.Assertions.assertThat;
import static org.clockface.analysis.Timetables.overlaps;

import java.util.List;
import java.util.Random;
import java.util.Set;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.clockface.domain.rules.Rule;
import org.clockface.domain.scenario.Scenario;
import org.clockface.domain.timetable.Timetable;
import org.junit.jupiter.api.Test;

class CheckerPropertiesTest {
    private static final Scenario SCENARIO = RandomTimetables.SCENARIO;

    private static List<String> faults(Timetable timetable) {
        return Checker.check(SCENARIO, timetable).violations().stream()
                .map(violation -> violation.rule() + " "
                        + violation.trains().stream().sorted().toList() + " " + violation.secondsShort())
                .sorted()
                .toList();
    }

    @Property(seed = "1", tries = 100)
    void shiftingEveryTimeChangesNoVerdict(
            @ForAll long seed, @ForAll @IntRange(min = -10_000, max = 100_000) int shiftS) {
        Timetable timetable = RandomTimetables.next(new Random(seed));
        Timetable shifted = new Timetable(
                timetable.paths().stream().map(path -> path.shifted(shiftS)).toList());
        assertThat(faults(shifted)).isEqualTo(faults(timetable));
    }

    @Property(seed = "2", tries = 100)
    void pathsWrittenFromRunsAreRebuiltToTheSecond(@ForAll long seed) {
        CheckResult result = Checker.check(SCENARIO, RandomTimetables.next(new Random(seed)));
        assertThat(result.violations())
                .extracting(Violation::rule)
                .doesNotContain(Rule.ROUTE, Rule.RUNNING_TIME, Rule.SERVICE_PATTERN);
        for (TrainRun train : result.trains()) {
            assertThat(train.visits())
                    .extracting(TrainRun.Visit::row)
                    .isEqualTo(train.path().rows());
            assertThat(train.legs())
                    .allSatisfy(leg -> assertThat(leg.departureS() + leg.run().runningTimeS())
                            .isEqualTo(train.visits().get(leg.toVisit()).row().arrival()));
        }
    }

    @Test
    void occupationsOverlapInNoValidTimetableAndInEveryOneWithABlockingConflict() {
        Random random = new Random(3);
        int valid = 0;
        int blocked = 0;
        for (int i = 0; i < 300; i++) {
            CheckResult result = Checker.check(SCENARIO, RandomTimetables.next(random));
            Set<String> overlaps = overlaps(result, SCENARIO.period());
            if (result.isValid()) {
                assertThat(overlaps).isEmpty();
                valid++;
            } else if (result.violations().stream()
                    .anyMatch(violation -> violation.place().contains(":"))) {
                assertThat(overlaps).isNotEmpty();
                blocked++;
            }
        }
        assertThat(List.of(valid, blocked)).allMatch(count -> count >= 20, "enough of each kind to mean something");
    }

    @Property(seed = "4", tries = 500)
    void aDamagedTimetableStillGetsAVerdictAndASummary(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 12) int edits) {
        Random random = new Random(seed);
        Timetable timetable = RandomTimetables.next(random);
        for (int i = 0; i < edits; i++) {
            timetable = RandomTimetables.damaged(timetable, random);
        }
        CheckResult result = Checker.check(SCENARIO, timetable);

        assertThat(result.violations()).extracting(Violation::rule).isSorted();
        assertThat(result.violations()).allSatisfy(violation -> {
            assertThat(violation.sentence()).endsWith(".");
            assertThat(violation.secondsShort()).isNotNegative();
            assertThat(violation.timeS().orElse(0))
                    .isBetween(0, SCENARIO.period().seconds() - 1);
        });
        assertThat(result.trains())
                .allSatisfy(train -> assertThat(train.trajectory().isEmpty())
                        .isEqualTo(train.legs().isEmpty()));
        assertThat(TimetableSummary.of(SCENARIO, result).journeys()).hasSameSizeAs(result.trains());
    }
}
