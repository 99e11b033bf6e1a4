package org.clockface.formats.internal.settings;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.clockface.domain.timetable.TimingRow;
import org.clockface.formats.internal.text.ValueType;
import org.clockface.formats.internal.text.Values;
import org.junit.jupiter.api.Test;

class SettingsSchemaTest {
    private static JsonNode schemaOf(ValueType<?> type) {
        return SettingsSchema.of(List.of(new SettingKey<>("group.NAME.key", type, true, "Its meaning")))
                .at("/properties/group/additionalProperties/properties/key");
    }

    @Test
    void aTypeThatItDoesNotKnowIsOneTextOrNumber() {
        assertThat(schemaOf((text, notation) -> text.length()).toString())
                .isEqualTo("{\"description\":\"Its meaning\",\"type\":[\"string\",\"number\",\"null\"]}");
    }

    @Test
    void keywordsAreListed() {
        assertThat(schemaOf(new Values.Keyword<>(TimingRow.Activity.class))
                        .get("enum")
                        .toString())
                .isEqualTo("[\"start\",\"stop\",\"pass\",\"end\",\"none\",null]");
    }
}
