package org.clockface.formats.study;

/** One named value: an answer of a study, or an input to it. */
public record Figure(Field field, Value value) {
    /** The value with its unit. */
    public String show() {
        String unit = field.unit();
        if (unit.isEmpty() || value instanceof Value.Text) {
            return field.show(value);
        }
        return field.show(value) + (unit.equals("%") ? "" : " ") + unit;
    }
}
