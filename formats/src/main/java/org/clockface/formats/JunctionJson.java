package org.clockface.formats;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import org.clockface.formats.internal.text.Values;
import org.clockface.solver.junction.JunctionRoute;
import org.clockface.solver.junction.JunctionStudy;
import org.clockface.solver.junction.LayoutStudy;
import org.clockface.solver.junction.Movement;
import org.clockface.solver.junction.PatternSpread;
import org.clockface.solver.junction.Relief;
import org.clockface.solver.junction.SlotBound;
import org.clockface.solver.junction.SlotCount;
import org.clockface.solver.junction.SlotPlan;
import org.clockface.solver.junction.Stretch;

/** The JSON that describes a study of a junction. */
public final class JunctionJson {
    private JunctionJson() {}

    public static ObjectNode of(JunctionStudy study) {
        ObjectNode json =
                Json.object().put("direction", study.options().direction().orElse(null));
        ArrayNode layouts = json.putArray("layouts");
        study.layouts().forEach(layout -> addLayout(layouts.addObject(), layout, study));
        ArrayNode impossible = json.putArray("impossibleLayouts");
        study.impossible()
                .forEach(layout -> Json.putTexts(
                        impossible.addObject().put("name", layout.name()), "reasons", layout.obstacles()));
        return json;
    }

    /** Adds {@code slots}, {@code lowerBound} and {@code proven}. */
    public static ObjectNode putCount(ObjectNode json, SlotCount count) {
        return json.put("slots", count.slots())
                .put("lowerBound", count.lowerBound())
                .put("proven", count.isProven());
    }

    private static void addLayout(ObjectNode json, LayoutStudy layout, JunctionStudy study) {
        putCount(json.put("name", layout.layout().name()), layout.solution().count())
                .put("trains", layout.trains())
                .put("slotsSaved", layout.slotsSaved())
                .put("savedAgainstFirst", study.savedAgainstFirst(layout));
        ObjectNode movements = json.putObject("movements");
        layout.movements().forEach(movement -> movements.put(movement.name(), movement.trains()));
        ArrayNode plan = json.putArray("plan");
        for (List<SlotPlan.Train> slot : layout.solution().plan().slots()) {
            ArrayNode trains = plan.addArray();
            slot.forEach(train -> Json.putTexts(
                    trains.addObject().put("movement", train.movement()),
                    "resources",
                    train.route().resources()));
        }
        addBound(json.putObject("bound"), layout.solution().bound());
        addMovements(json, layout.movements());
        ObjectNode directions = json.putObject("directions");
        layout.byDirection().forEach((direction, count) -> putCount(directions.putObject(direction), count));
        putCount(json.putObject("together"), layout.together());
        layout.onAnyRoute().ifPresent(count -> putCount(json.putObject("onAnyRoute"), count));
        layout.layout()
                .site()
                .ifPresent(site -> json.put("junction", site.junction().name())
                        .put("turnouts", site.turnoutCount())
                        .put("flyovers", site.flyovers().size())
                        .put("flatCrossings", site.flatCrossings().size()));
        ArrayNode conflicts = json.putArray("conflicts");
        layout.reliefs().forEach(relief -> addRelief(conflicts.addObject(), relief));
        ObjectNode growth = json.putObject("withOneMoreTrain");
        layout.withOneMoreTrain().forEach((movement, count) -> putCount(growth.putObject(movement), count));
        addPatterns(json.putObject("otherPatterns"), layout.otherPatterns());
    }

    private static void addBound(ObjectNode json, SlotBound bound) {
        json.put("kind", word(bound.kind())).put("reason", bound.reason()).put("perSlot", bound.perSlot());
        bound.weights().forEach(json.putObject("weights")::put);
        ArrayNode stretches = json.putArray("busiestStretches");
        for (Stretch stretch : bound.busiest()) {
            ObjectNode entry = stretches.addObject().put("trains", stretch.trains());
            Json.putTexts(entry, "movements", stretch.movements());
            Json.putTexts(entry, "resources", stretch.resources());
        }
    }

    private static void addMovements(ObjectNode json, List<Movement> movements) {
        ObjectNode details = json.putObject("movementDetails");
        for (Movement movement : movements) {
            ObjectNode detail = details.putObject(movement.name());
            Json.putTexts(detail, "services", movement.services());
            ArrayNode routes = detail.putArray("routes");
            for (JunctionRoute route : movement.routes()) {
                ObjectNode entry = routes.addObject();
                Json.putTexts(
                        entry,
                        "tracks",
                        route.tracks().stream().map(way -> way.track().id()).toList());
                Json.putTexts(entry, "resources", route.resources());
            }
            Json.putTexts(detail, "independentOf", named(movement, movements, Movement.Independence.ALWAYS));
            Json.putTexts(
                    detail,
                    "independentOnSomeRoutesOf",
                    named(movement, movements, Movement.Independence.ON_SOME_ROUTES));
        }
    }

    private static List<String> named(Movement movement, List<Movement> others, Movement.Independence wanted) {
        return others.stream()
                .filter(other -> movement.independenceFrom(other) == wanted)
                .map(Movement::name)
                .toList();
    }

    private static void addRelief(ObjectNode json, Relief relief) {
        putCount(json.put("remedy", word(relief.kind())).put("saved", relief.saved()), relief.count());
        Json.putTexts(json, "movements", relief.movements());
        Json.putTexts(json, "resources", relief.resources());
    }

    private static void addPatterns(ObjectNode json, PatternSpread spread) {
        json.put("count", spread.samples().size()).put("unproven", spread.unproven());
        ObjectNode histogram = json.putObject("bySlots");
        spread.histogram().forEach((slots, patterns) -> histogram.put(String.valueOf(slots), patterns));
        spread.worst().ifPresent(worst -> {
            ObjectNode entry = putCount(json.put("meanSlots", spread.mean()).putObject("worst"), worst.count());
            worst.trains().forEach(entry.putObject("movements")::put);
        });
    }

    private static String word(Enum<?> constant) {
        return Values.keyword(constant).replace('_', '-');
    }
}
