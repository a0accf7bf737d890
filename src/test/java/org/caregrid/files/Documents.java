package org.caregrid.files;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;

/** Reads JSON that a test spells out, as a file would be read. */
public final class Documents {
    private Documents() {}

    public static ObjectNode json(String text) {
        return JsonReader.read(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), "The text");
    }

    public static ScenarioDocument parse(String text) {
        return new ScenarioDocument(json(text));
    }
}
