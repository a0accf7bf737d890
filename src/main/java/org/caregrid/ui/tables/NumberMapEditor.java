package org.caregrid.ui.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.caregrid.files.Field;
import org.caregrid.files.Json;
import org.caregrid.files.Names;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Trees;
import org.caregrid.ui.widgets.Buttons;
import org.caregrid.ui.widgets.Labels;
import org.kordamp.ikonli.feather.Feather;

/** A number for each of some keys, such as staff by role. A long map is edited as text. */
final class NumberMapEditor implements FieldEditor {
    private static final int MOST_LINES = 30;

    private final Field field;
    private final Consumer<JsonNode> commit;
    private final Map<String, TextEditor> editors = new LinkedHashMap<>();
    private final TextEditor whole;
    private final ComboBox<String> adder = new ComboBox<>();
    private final VBox lines = new VBox(3);
    private final VBox root = new VBox(3, lines, adder);
    private Names names;
    private JsonNode map = MissingNode.getInstance();

    NumberMapEditor(Field field, Consumer<JsonNode> commit) {
        this.field = field;
        this.commit = commit;
        whole = new TextEditor(field, commit);
        names = new Names(field, new ScenarioDocument(Json.object()));
        adder.setId(FieldsForm.idOf(field) + "-add");
        adder.setEditable(true);
        adder.setPromptText("Add…");
        adder.setMaxWidth(Double.MAX_VALUE);
        adder.setOnAction(event -> {
            String typed = Objects.requireNonNullElse(adder.getValue(), "").strip();
            String key = names.idOf(typed);
            Platform.runLater(() -> {
                adder.setValue(null);
                if (!key.isEmpty() && !map.has(key)) {
                    put(key, Json.number(1));
                }
            });
        });
    }

    private void put(String key, JsonNode value) {
        ObjectNode changed = Trees.with(map, key, value);
        commit.accept(changed.isEmpty() ? MissingNode.getInstance() : changed);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void show(JsonNode value, ScenarioDocument document) {
        map = value;
        names = new Names(field, document);
        List<String> keys = value.propertyStream().map(Map.Entry::getKey).toList();
        adder.getItems()
                .setAll(field.options(document).stream()
                        .filter(option -> !value.has(option))
                        .map(names::nameOf)
                        .toList());
        if (keys.size() > MOST_LINES) {
            editors.clear();
            lines.getChildren().setAll(whole.node());
            whole.show(value, document);
            return;
        }
        if (!keys.equals(List.copyOf(editors.keySet())) || keys.isEmpty()) {
            editors.clear();
            lines.getChildren().setAll(keys.stream().map(this::line).toList());
        }
        editors.forEach((key, editor) -> editor.show(value.path(key), document));
    }

    private Node line(String key) {
        String name = names.nameOf(key);
        TextEditor editor =
                new TextEditor(Field.of(Field.Type.FUZZY, name, field.key(), key), value -> put(key, value));
        editors.put(key, editor);
        Label label = Labels.wrapped(name);
        label.setMinWidth(115);
        label.setMaxWidth(115);
        HBox.setHgrow(editor.node(), Priority.ALWAYS);
        HBox line = new HBox(
                3,
                label,
                editor.node(),
                Buttons.icon(Feather.X, "Remove " + name, () -> put(key, MissingNode.getInstance())));
        line.setAlignment(Pos.CENTER_LEFT);
        return line;
    }
}
