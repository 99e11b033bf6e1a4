package org.clockface.formats.running;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import org.clockface.analysis.running.ServiceStudy;
import org.clockface.formats.Provenance;
import org.clockface.formats.ScenarioReader;
import org.clockface.formats.running.SweepSolver.Outcome;
import org.clockface.formats.running.SweepSolver.Status;
import org.clockface.solver.SolveOptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SweepSolverTest {
    private static final Provenance FIRST_VALID =
            new Provenance("1", "study", List.of(), Optional.of(SolveOptions.DEFAULT.withFirstValid(true)), false);

    @TempDir
    private Path folder;

    @Test
    void aStoppedSweepKeepsWhatHadFinishedAndResumesFromThere() {
        ScenarioReader reader = ScenarioReader.open(Path.of("../datasets/speed-study"), "study");
        Sweep sweep = Sweep.of(
                more -> reader.load(Optional.empty(), more).scenario(),
                scenario -> scenario.services().get(0),
                SweptSetting.of("margin.percent"),
                List.of(0.0, 8.0),
                ServiceStudy.Options.DEFAULT);
        SweepSolver stopped = new SweepSolver(sweep, folder, FIRST_VALID);
        List<Outcome> part = stopped.solve(1, (point, outcome, reused) -> stopped.stop());
        assertThat(part).extracting(Outcome::status).containsExactly(Status.VALID, Status.UNFINISHED);

        List<Boolean> reuses = new ArrayList<>();
        List<Outcome> whole =
                new SweepSolver(sweep, folder, FIRST_VALID).solve(1, (point, outcome, reused) -> reuses.add(reused));

        assertThat(reuses).containsExactly(true, false);
        assertThat(whole).extracting(Outcome::status).containsOnly(Status.VALID);
        assertThat(whole.get(0)).isEqualTo(part.get(0));
    }

    @Test
    void aFingerprintIgnoresTheOrderOfASetAndNothingElse() {
        assertThat(Fingerprint.of(new LinkedHashSet<>(List.of("a", "b"))))
                .isEqualTo(Fingerprint.of(new LinkedHashSet<>(List.of("b", "a"))));
        assertThat(Fingerprint.of(List.of("a", "b")))
                .isNotIn(Fingerprint.of(List.of("b", "a")), Fingerprint.of(List.of("a,b")));
    }
}
