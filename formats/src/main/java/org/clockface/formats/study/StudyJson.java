package org.clockface.formats.study;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Set;
import org.clockface.formats.Json;

/** A study as JSON: its figures, each table as a list of rows, and then its notes and inputs. Curves go only to files. */
public final class StudyJson {
    static final Set<String> OWN_KEYS = Set.of("title", "notes", "inputs");

    /** Drops only the error of floating point, so that 360 km/h is 360 after its trip through m/s. */
    private static final int DECIMALS = 9;

    private static final JsonNodeFactory NODES = JsonNodeFactory.instance;

    private StudyJson() {}

    public static ObjectNode of(Study study) {
        ObjectNode json = Json.object().put("title", study.title());
        put(json, study.figures());
        for (StudyTable table : study.tables()) {
            ArrayNode rows = json.putArray(table.key());
            for (List<Value> cells : table.rows()) {
                ObjectNode row = rows.addObject();
                for (int i = 0; i < cells.size(); i++) {
                    row.set(table.fields().get(i).key(), node(cells.get(i)));
                }
            }
        }
        Json.putTexts(json, "notes", study.notes());
        put(json.putObject("inputs"), study.inputs());
        return json;
    }

    private static void put(ObjectNode json, List<Figure> figures) {
        figures.forEach(figure -> json.set(figure.field().key(), node(figure.value())));
    }

    private static JsonNode node(Value value) {
        if (value instanceof Value.Amount amount) {
            return node(amount.number());
        }
        if (value instanceof Value.Amounts amounts) {
            ArrayNode array = NODES.arrayNode();
            amounts.numbers().forEach(number -> array.add(node(number)));
            return array;
        }
        return value.equals(Value.BLANK) ? NODES.nullNode() : NODES.textNode(((Value.Text) value).text());
    }

    private static JsonNode node(double number) {
        BigDecimal tidy = tidy(number);
        return tidy.scale() <= 0 ? NODES.numberNode(tidy.toBigInteger()) : NODES.numberNode(tidy.doubleValue());
    }

    static BigDecimal tidy(double number) {
        return BigDecimal.valueOf(number)
                .setScale(DECIMALS, RoundingMode.HALF_UP)
                .stripTrailingZeros();
    }
}
