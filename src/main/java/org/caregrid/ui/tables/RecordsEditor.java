package org.caregrid.ui.tables;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.caregrid.files.Field;
import org.caregrid.files.Json;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Trees;
import org.caregrid.ui.widgets.Buttons;
import org.caregrid.ui.widgets.Labels;
import org.kordamp.ikonli.feather.Feather;

/** Nested records, such as a patient's requests, each as a small form. */
final class RecordsEditor implements FieldEditor {
    private final Field field;
    private final Consumer<JsonNode> commit;
    private final List<FieldsForm> forms = new ArrayList<>();
    private final VBox cards = new VBox(5);
    private final Button add;
    private final VBox root;
    private List<JsonNode> records = List.of();

    RecordsEditor(Field field, Consumer<JsonNode> commit) {
        this.field = field;
        this.commit = commit;
        add = Buttons.labelled(Feather.PLUS, "Add", "Add to " + field.label().toLowerCase(Locale.ROOT), () -> {});
        add.setId(FieldsForm.idOf(field) + "-add");
        root = new VBox(5, cards, add);
    }

    /** A new record whose required choices are made, each differently from its siblings where it can be. */
    private ObjectNode fresh(ScenarioDocument document) {
        ObjectNode record = Json.object();
        for (Field child : field.children()) {
            List<String> options =
                    child.required() && child.type() == Field.Type.CHOICE ? child.options(document) : List.of();
            Optional<String> unused = options.stream()
                    .filter(option -> records.stream()
                            .noneMatch(other ->
                                    Trees.at(other, child.path()).asText().equals(option)))
                    .findFirst();
            record = options.isEmpty()
                    ? record
                    : Trees.with(record, child.path(), Json.text(unused.orElse(options.get(0))));
        }
        return record;
    }

    private void change(Consumer<List<JsonNode>> change) {
        List<JsonNode> changed = new ArrayList<>(records);
        change.accept(changed);
        commit.accept(
                changed.isEmpty() ? MissingNode.getInstance() : Json.array().addAll(changed));
    }

    @Override
    public Node node() {
        return root;
    }

    @Override
    public void show(JsonNode value, ScenarioDocument document) {
        records = value.valueStream().toList();
        add.setOnAction(event -> change(list -> list.add(fresh(document))));
        if (forms.size() != records.size()) {
            forms.clear();
            cards.getChildren()
                    .setAll(IntStream.range(0, records.size())
                            .mapToObj(this::card)
                            .toList());
        }
        for (int index = 0; index < forms.size(); index++) {
            forms.get(index).show(List.of(records.get(index)), document);
        }
    }

    private Node card(int index) {
        FieldsForm form = new FieldsForm(
                field.children(),
                (child, value) -> change(list -> {
                    if (index < list.size()) {
                        list.set(index, RecordEdits.set(list.get(index), child, value));
                    }
                }));
        forms.add(form);
        HBox title = new HBox(
                Labels.muted("No. " + (index + 1)),
                Buttons.spacer(),
                Buttons.icon(Feather.X, "Remove this one", () -> change(list -> list.remove(index))));
        title.setAlignment(Pos.CENTER_LEFT);
        VBox card = new VBox(title, form.node());
        card.getStyleClass().add("nested-record");
        return card;
    }
}
