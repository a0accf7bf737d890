package org.caregrid.ui.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.caregrid.files.Field;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;

/** A likely value with an optional low and high around it. */
final class FuzzyEditor implements FieldEditor {
    private static final List<String> PARTS = List.of("low", "likely", "high");
    private static final int LIKELY = 1;

    private final Consumer<JsonNode> commit;
    private final List<TextEditor> editors = new ArrayList<>();
    private final JsonNode[] parts = new JsonNode[PARTS.size()];
    private final HBox root = new HBox(3);

    FuzzyEditor(Field field, Consumer<JsonNode> commit) {
        this.commit = commit;
        Arrays.fill(parts, MissingNode.getInstance());
        for (String part : PARTS) {
            int index = editors.size();
            String key = index == LIKELY ? field.key() : field.key() + "." + part;
            TextEditor editor = new TextEditor(
                    Field.of(Field.Type.NUMBER, field.label() + ", " + part, key)
                            .withHint(part),
                    value -> change(index, value));
            editors.add(editor);
            HBox.setHgrow(editor.node(), Priority.ALWAYS);
            Tooltip.install(
                    editor.node(),
                    new Tooltip("The " + part + " value. Leave low and high empty if the figure is certain."));
            root.getChildren().add(editor.node());
        }
    }

    private void change(int index, JsonNode value) {
        parts[index] = value;
        boolean certain = parts[0].isMissingNode() && parts[2].isMissingNode();
        if (certain || (index == LIKELY && value.isMissingNode())) {
            commit.accept(parts[LIKELY]);
        } else if (!parts[LIKELY].isMissingNode()) {
            List<JsonNode> filled = Arrays.stream(parts)
                    .map(part -> part.isMissingNode() ? parts[LIKELY] : part)
                    .toList();
            commit.accept(
                    filled.stream().distinct().count() == 1
                            ? parts[LIKELY]
                            : Json.array().addAll(filled));
        }
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void show(JsonNode value, ScenarioDocument document) {
        for (int index = 0; index < parts.length; index++) {
            parts[index] = value.isArray() ? value.path(index) : index == LIKELY ? value : MissingNode.getInstance();
            editors.get(index).show(parts[index], document);
        }
    }
}
