package org.clockface.formats.diagnosis;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.clockface.analysis.CheckResult;
import org.clockface.analysis.Checker;
import org.clockface.domain.scenario.Scenario;
import org.clockface.solver.SolveOptions;
import org.clockface.solver.diagnosis.Fault;
import org.clockface.solver.diagnosis.Mend;
import org.clockface.solver.diagnosis.Mender;
import org.clockface.solver.diagnosis.Proof;

/**
 * Why a scenario gave no timetable, and what would mend it.
 *
 * @param proofs empty where nothing is proven, and a timetable may exist
 * @param mends each has been solved, and passed by the checker
 */
public record Diagnosis(List<Proof> proofs, List<Mend> mends, Search search) {
    /** What to say in place of a mend that has no changes. */
    public static final String NO_CHANGE =
            "No change is needed: a longer search found a timetable. Allow more --effort or time.";

    public Diagnosis {
        proofs = List.copyOf(proofs);
        mends = List.copyOf(mends);
    }

    /** How the search for mends ended. */
    public enum Search {
        SKIPPED,
        FINISHED,
        OUT_OF_WORK,
        INTERRUPTED;

        /** The name in output files. */
        public String id() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    /** A mender whose referee is the checker. */
    public static Mender mender(Scenario scenario, SolveOptions options, double effort) {
        return new Mender(scenario, options, effort, (changed, timetable) -> faults(Checker.check(changed, timetable)));
    }

    public static List<Fault> faults(CheckResult check) {
        return check.violations().stream()
                .map(violation -> new Fault(violation.rule(), violation.trains(), violation.place()))
                .toList();
    }

    /** What introduces the mends. Without a proof, it must not suggest that one is needed. */
    public static String mendHeading(boolean proven) {
        return proven
                ? "Any one of these mends it. Each was solved, and passed the checker."
                : "No change may be needed. With any one of these, the search did find a timetable that passed the checker.";
    }

    /** What is left to say of the search for mends, if anything. */
    public Optional<String> remark() {
        return switch (search) {
            case SKIPPED -> Optional.empty();
            case FINISHED ->
                Optional.of("None of the changes tried gave a timetable.").filter(none -> mends.isEmpty());
            case INTERRUPTED -> Optional.of("The search for mends was interrupted.");
            case OUT_OF_WORK ->
                Optional.of((mends.isEmpty()
                                ? "No mend was verified within the work allowed."
                                : "There may be other mends.")
                        + " A larger --mend-effort tries more.");
        };
    }
}
