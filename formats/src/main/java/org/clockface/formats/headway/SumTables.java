package org.clockface.formats.headway;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.clockface.domain.headway.Headway;
import org.clockface.formats.study.Field;
import org.clockface.formats.study.StudyTable;
import org.clockface.formats.study.Value;

/** The tables of one headway for each case. */
record SumTables(List<HeadwayStudy.Case> all, List<Headway> headways, double occupancy) {
    /** A column for each case; a lone case also has the distances. */
    StudyTable elements() {
        boolean alone = all.size() == 1;
        List<Field> fields = new ArrayList<>(List.of(Field.text("element", "Element")));
        if (alone) {
            fields.addAll(
                    List.of(HeadwayFields.metres("distanceM", "Distance"), HeadwayFields.seconds("timeS", "Time")));
        } else {
            all.forEach(each -> fields.add(HeadwayFields.seconds(key(each.name()), each.name())));
        }
        StudyTable.Builder table = StudyTable.of("elements", "The sum", fields);
        for (Headway.Part part : Headway.Part.values()) {
            List<Optional<Headway.Element>> row = headways.stream()
                    .map(headway -> headway.elements().stream()
                            .filter(element -> element.part() == part)
                            .findFirst())
                    .toList();
            if (row.stream().anyMatch(Optional::isPresent)) {
                table.text(part.title());
                if (alone) {
                    table.cell(distance(row.get(0).orElseThrow()));
                }
                row.forEach(cell -> table.cell(
                        cell.map(element -> Value.of(element.seconds())).orElse(Value.BLANK)));
                table.endRow();
            }
        }
        table.text("Headway");
        if (alone) {
            table.blank();
        }
        headways.forEach(headway -> table.number(headway.seconds()));
        return table.endRow().build();
    }

    private static Value distance(Headway.Element element) {
        return element.distanceM().isPresent() ? Value.of(element.distanceM().getAsDouble()) : Value.BLANK;
    }

    /** Such as {@code hs2LtdS}. */
    private static String key(String name) {
        StringBuilder key = new StringBuilder();
        for (String word : name.toLowerCase(Locale.ROOT).split("[^a-z0-9]+", -1)) {
            key.append(
                    key.isEmpty() || word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1));
        }
        return key + "S";
    }

    StudyTable cases() {
        StudyTable.Builder table = StudyTable.of(
                "cases",
                "Side by side",
                Field.text("case", "Case"),
                HeadwayFields.HEADWAY,
                HeadwayFields.paths(occupancy));
        for (int i = 0; i < all.size(); i++) {
            table.text(all.get(i).name())
                    .number(headways.get(i).seconds())
                    .number(Headway.pathsPerHour(headways.get(i).meanS(), occupancy))
                    .endRow();
        }
        return table.build();
    }
}
