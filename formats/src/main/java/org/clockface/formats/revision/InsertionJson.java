package org.clockface.formats.revision;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.clockface.analysis.Violation;
import org.clockface.domain.timetable.TrainPath;
import org.clockface.formats.Json;
import org.clockface.formats.SummaryJson;
import org.clockface.formats.internal.text.Values;

/** The JSON of an insertion. */
public final class InsertionJson {
    private InsertionJson() {}

    public static ObjectNode of(Insertion insertion) {
        String failure = insertion.proof().isPresent() ? "impossible" : "blocked";
        ObjectNode json = Json.object()
                .put("status", insertion.isClear() ? "clear" : failure)
                .put("service", insertion.service())
                .put("train", insertion.offers().get(0).found().train());
        Json.putTexts(json, "reasons", insertion.proof().stream().toList());
        ArrayNode paths = json.putArray("paths");
        for (Offer offer : insertion.offers()) {
            add(offer.isClear() ? paths.addObject() : json.putObject("closest"), offer);
        }
        return json;
    }

    private static void add(ObjectNode json, Offer offer) {
        TrainPath path = offer.path();
        json.put("departureS", path.first().departure())
                .put("arrivalS", path.last().arrival())
                .put("journeyS", path.journeyS())
                .put("addedS", offer.addedS())
                .put("earlierS", offer.found().earlierS())
                .put("laterS", offer.found().laterS())
                .put("valid", offer.pattern().isValid());
        ArrayNode rows = json.putArray("rows");
        path.rows()
                .forEach(row -> rows.addObject()
                        .put("location", row.location())
                        .put("track", row.track())
                        .put("arrivalS", row.arrival())
                        .put("departureS", row.departure())
                        .put("activity", Values.keyword(row.activity())));
        addFaults(json.putArray("blockers"), offer.blockers());
        addFaults(json.putArray("unsettled"), offer.unsettled());
    }

    private static void addFaults(ArrayNode array, List<Violation> faults) {
        faults.forEach(fault -> SummaryJson.addViolation(array.addObject(), fault));
    }
}
