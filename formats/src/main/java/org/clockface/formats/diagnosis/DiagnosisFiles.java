package org.clockface.formats.diagnosis;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.clockface.formats.Json;
import org.clockface.formats.TimetableCsv;
import org.clockface.solver.diagnosis.Mend;
import org.clockface.solver.diagnosis.Proof;
import org.clockface.solver.diagnosis.Requirement;

/** Writes a diagnosis into a summary, and the timetables that verify its mends beside it. */
public final class DiagnosisFiles {
    private DiagnosisFiles() {}

    /** Ranks count from 1. */
    public static String timetableOf(int rank) {
        return "mend-" + rank + "-timetable.csv";
    }

    public static void writeTimetables(Path folder, Diagnosis diagnosis) throws IOException {
        for (int i = 0; i < diagnosis.mends().size(); i++) {
            TimetableCsv.write(
                    folder.resolve(timetableOf(i + 1)), diagnosis.mends().get(i).timetable());
        }
    }

    /** Adds the keys {@code proofs}, {@code mends} and {@code mendSearch}. */
    public static ObjectNode addTo(ObjectNode summary, Diagnosis diagnosis) {
        addProofs(summary, diagnosis.proofs());
        ArrayNode mends = summary.putArray("mends");
        for (Mend mend : diagnosis.mends()) {
            ArrayNode changes = mends.addObject()
                    .put("timetable", timetableOf(mends.size()))
                    .putArray("changes");
            mend.changes()
                    .forEach(change -> changes.addObject()
                            .put("eases", change.eases().id())
                            .put("message", change.sentence())
                            .put("edit", change.edit()));
        }
        return summary.put("mendSearch", diagnosis.search().id());
    }

    public static void addProofs(ObjectNode summary, List<Proof> proofs) {
        ArrayNode array = summary.putArray("proofs");
        for (Proof proof : proofs) {
            ArrayNode requirements = array.addObject()
                    .put("kind", proof.kind().id())
                    .put("reason", proof.reason())
                    .put("restsOnSearchLimits", proof.restsOnSearchLimits())
                    .putArray("requirements");
            for (Requirement requirement : proof.requirements()) {
                ObjectNode json =
                        requirements.addObject().put("kind", requirement.kind().id());
                Json.putTexts(
                        json,
                        "ids",
                        requirement.subjects().stream()
                                .map(Requirement.Subject::id)
                                .distinct()
                                .toList());
                json.put("message", requirement.sentence()).put("source", requirement.source());
            }
        }
    }
}
