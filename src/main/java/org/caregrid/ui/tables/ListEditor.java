package org.caregrid.ui.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import org.caregrid.files.Field;
import org.caregrid.files.Json;
import org.caregrid.files.Names;
import org.caregrid.files.ScenarioDocument;

/** A list that is typed, or ticked in a menu of the known values. */
final class ListEditor implements FieldEditor {
    private static final int LONGEST_MENU = 60;

    private final Field field;
    private final Consumer<JsonNode> commit;
    private final TextEditor text;
    private final MenuButton menu = new MenuButton();
    private final HBox root;

    ListEditor(Field field, Consumer<JsonNode> commit) {
        this.field = field;
        this.commit = commit;
        text = new TextEditor(field, commit);
        menu.getStyleClass().add("picker");
        menu.setAccessibleText("Pick " + field.label());
        menu.managedProperty().bind(menu.visibleProperty());
        HBox.setHgrow(text.node(), Priority.ALWAYS);
        root = new HBox(2, text.node(), menu);
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void show(JsonNode value, ScenarioDocument document) {
        text.show(value, document);
        List<String> options = field.options(document);
        List<String> ticked = value.valueStream().map(JsonNode::asText).toList();
        Names names = new Names(field, document);
        menu.setVisible(!options.isEmpty() && options.size() <= LONGEST_MENU);
        menu.getItems()
                .setAll(options.stream()
                        .limit(LONGEST_MENU)
                        .map(option -> {
                            CheckMenuItem item = new CheckMenuItem(names.nameOf(option));
                            item.setMnemonicParsing(false);
                            item.setSelected(ticked.contains(option));
                            item.setOnAction(event -> {
                                List<String> changed = new ArrayList<>(ticked);
                                if (!changed.remove(option)) {
                                    changed.add(option);
                                }
                                commit.accept(changed.isEmpty() ? MissingNode.getInstance() : Json.texts(changed));
                            });
                            return item;
                        })
                        .toList());
    }
}
