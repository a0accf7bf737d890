package org.caregrid.files;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.JsonSchema;
import com.networknt.schema.JsonSchemaFactory;
import com.networknt.schema.SpecVersion;
import java.io.IOException;
import java.util.List;
import org.caregrid.Starters;
import org.caregrid.geo.TravelTable;
import org.caregrid.plan.RecordRef;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class JsonSchemaTest {
    private static final ObjectNode PUBLISHED = Json.read(JsonSchemaWriter.FILE);
    private static final JsonSchema SCHEMA =
            JsonSchemaFactory.getInstance(SpecVersion.VersionFlag.V202012).getSchema(PUBLISHED);

    @Test
    void thePublishedSchemaIsCurrent() {
        assertThat(PUBLISHED.equals(JsonSchemaWriter.schema()))
                .as("Run JsonSchemaWriter, as docs/architecture.md shows.")
                .isTrue();
    }

    @ParameterizedTest
    @MethodSource("org.caregrid.Starters#all")
    void everySampleAndTemplateFits(Format.Starter starter) throws IOException {
        assertThat(SCHEMA.validate(new ObjectMapper().readTree(getClass().getResourceAsStream(starter.resource()))))
                .isEmpty();
    }

    @Test
    void aValueOfTheWrongTypeDoesNotFit() {
        ScenarioDocument wrong = Starters.tinyNetwork()
                .withTravelTable(TravelTable.EMPTY)
                .with(new RecordRef("zones", "Z2"), List.of("demand", "visit"), Json.text("many"));
        assertThat(SCHEMA.validate(wrong.root()))
                .anyMatch(fault -> fault.getMessage().contains("zones[1].demand.visit"));
    }
}
