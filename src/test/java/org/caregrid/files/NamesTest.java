package org.caregrid.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import org.junit.jupiter.api.Test;

class NamesTest {
    private final ScenarioDocument document = Documents.parse("""
            {"tiers": [{"id": "a", "name": "Clinic, rural"}, {"id": "b", "name": "Twin"}, {"id": "c", "name": "Twin"}, {"id": "d", "name": "a"}]}""");

    @Test
    void idsAreShownByNameAndReadBack() {
        Names names = new Names(Field.of(Field.Type.LIST, "Tiers", "tiers").referringTo("tiers"), document);
        JsonNode all = Json.texts(List.of("a", "b", "c", "d"));
        assertThat(names.format(all)).isEqualTo("Clinic, rural; b; c; d");
        assertThat(names.parse(names.format(all))).isEqualTo(all);
        assertThat(names.parse("Clinic, rural")).hasToString("[\"a\"]");
    }

    @Test
    void keysAreShownInWords() {
        Names names = new Names(
                Field.of(Field.Type.NUMBER_MAP, "Weights", "terms").withChoices(List.of("fixedCost")), document);
        assertThat(names.format(Documents.json("{\"fixedCost\": 2}"))).isEqualTo("Fixed cost = 2");
        assertThat(names.parse("Fixed cost = 3")).hasToString("{\"fixedCost\":3}");
    }
}
