package org.caregrid.ui.tables;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Consumer;
import javafx.scene.Node;
import org.caregrid.files.Field;
import org.caregrid.files.ScenarioDocument;

/** A control for one field's value. */
interface FieldEditor {
    Node node();

    /** Shows a value without reporting it as a change; missing where it is left out. */
    void show(JsonNode value, ScenarioDocument document);

    /** {@code commit} hears each value that the planner settles on. */
    static FieldEditor of(Field field, Consumer<JsonNode> commit) {
        return switch (field.type()) {
            case FLAG, PRESENCE -> new FlagEditor(field, commit);
            case CHOICE -> new ChoiceEditor(field, commit);
            case FUZZY -> new FuzzyEditor(field, commit);
            case NUMBER_MAP -> new NumberMapEditor(field, commit);
            case RECORDS -> new RecordsEditor(field, commit);
            case LIST -> new ListEditor(field, commit);
            default -> new TextEditor(field, commit);
        };
    }
}
