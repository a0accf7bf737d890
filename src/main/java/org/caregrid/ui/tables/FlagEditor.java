package org.caregrid.ui.tables;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import org.caregrid.files.Cells;
import org.caregrid.files.Field;
import org.caregrid.files.ScenarioDocument;

/** A switch, or whether a nested record is there. */
final class FlagEditor implements FieldEditor {
    private final Field field;
    private final CheckBox box;

    FlagEditor(Field field, Consumer<JsonNode> commit) {
        this.field = field;
        box = new CheckBox(field.heading());
        box.setId(FieldsForm.idOf(field));
        box.setMnemonicParsing(false);
        box.setWrapText(true);
        box.setOnAction(event -> commit.accept(Cells.parse(field, box.isSelected() ? "yes" : "no")));
    }

    @Override
    public Node node() {
        return box;
    }

    @Override
    public void show(JsonNode value, ScenarioDocument document) {
        box.setSelected(value.isMissingNode() ? field.hint().equals("yes") : value.isObject() || value.asBoolean());
    }
}
