package org.clockface.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DiagnosisTest {
    @TempDir
    Path temp;

    private Run solve(Path scenario, String... more) {
        return Run.of(Stream.concat(
                        Stream.of(
                                "solve",
                                scenario.toString(),
                                "--out",
                                temp.resolve("out").toString()),
                        Stream.of(more))
                .toArray(String[]::new));
    }

    @Test
    void theManualShowsWhatItsExamplesPrint() throws IOException {
        List<Manual.Block> shown = Manual.blocks("impossible.md").stream()
                .filter(block -> block.language().equals("text"))
                .toList();
        List<String> examples = List.of("busy-terminus", "missed-meet");
        assertThat(shown).hasSameSizeAs(examples);
        for (int i = 0; i < examples.size(); i++) {
            Run run = solve(Path.of("../docs/examples", examples.get(i)));
            assertThat(run.code()).isEqualTo(3);
            assertThat(run.err()).contains(shown.get(i).text().lines().toList());
        }
    }

    @Test
    void aMendWorksWhenItsEditIsMade() throws IOException {
        Path line = SmallLine.write(temp.resolve("line"));
        SmallLine.edit(line.resolve("services.csv"), ",2,", ",3,");
        Run run = solve(line, "--json");
        assertThat(run.code()).isEqualTo(3);
        assertThat(run.json().at("/proofs/0/requirements")).isNotEmpty();
        JsonNode fewer = run.json()
                .get("mends")
                .valueStream()
                .filter(mend -> mend.at("/changes/0/eases").asText().equals("trains"))
                .findFirst()
                .orElseThrow();
        String timetable =
                temp.resolve("out").resolve(fewer.get("timetable").asText()).toString();
        assertThat(Run.of("check", line.toString(), timetable).code()).isEqualTo(1);
        SmallLine.edit(line.resolve("services.csv"), ",3,", ",2,");
        assertThat(Run.of("check", line.toString(), timetable).code()).isZero();
    }

    @Test
    void theSearchForMendsCanBeSkipped() throws IOException {
        JsonNode summary = solve(Path.of("../docs/examples/busy-terminus"), "--mend-effort", "0", "--json")
                .json();
        assertThat(summary.get("mendSearch").asText()).isEqualTo("skipped");
        assertThat(summary.get("mends")).isEmpty();
        assertThat(summary.get("proofs")).isNotEmpty();
    }
}
