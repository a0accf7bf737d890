package org.caregrid.ui.tables;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.caregrid.files.Schema;
import org.caregrid.plan.Numbers;
import org.caregrid.plan.RecordRef;
import org.caregrid.problem.Study;
import org.caregrid.ui.widgets.Buttons;
import org.caregrid.ui.workspace.Workspace;
import org.controlsfx.control.textfield.CustomTextField;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** The left of a workspace: a chooser of the scenario's tables, and the chosen one. */
public final class DataPanel {
    private static final String TRAVEL = "travel";

    private final Workspace<?, ?> workspace;
    private final FlowPane chooser = new FlowPane(3, 3);
    private final ToggleGroup tables = new ToggleGroup();
    private final Map<String, ToggleButton> buttons = new HashMap<>();
    private final CustomTextField filter = new CustomTextField();
    private final RecordTable records;
    private final TravelPairs travel;
    private final BorderPane root = new BorderPane();
    private String key;

    public DataPanel(Workspace<?, ?> workspace) {
        this.workspace = workspace;
        Schema.Table first = workspace.study().get().schema().tables().get(0);
        key = first.key();
        records = new RecordTable(workspace, first);
        travel = new TravelPairs(workspace);
        filter.setId("filter");
        filter.setPromptText("Filter");
        filter.setLeft(new FontIcon(Feather.SEARCH));
        filter.textProperty().addListener((source, old, text) -> {
            records.filter(text);
            refresh();
        });
        HBox.setHgrow(filter, Priority.ALWAYS);
        Button add = Buttons.icon(Feather.PLUS, "Add a row", this::add);
        add.setId("add-row");
        HBox tools = new HBox(2, filter, add, Buttons.icon(Feather.TRASH_2, "Delete the selected rows", this::delete));
        VBox top = new VBox(5, chooser, tools);
        top.getStyleClass().add("table-chooser");
        root.setTop(top);
        root.setMinSize(0, 0);
        workspace.study().addListener((source, old, study) -> refresh());
        workspace.selection().addListener((source, old, selected) -> {
            if (selected.stream().noneMatch(record -> record.table().equals(key))) {
                selected.stream()
                        .map(RecordRef::table)
                        .filter(buttons::containsKey)
                        .findFirst()
                        .ifPresent(this::choose);
            }
        });
        refresh();
    }

    public Node node() {
        return root;
    }

    private void choose(String table) {
        key = table;
        filter.clear();
        refresh();
    }

    private void refresh() {
        Study<?, ?> study = workspace.study().get();
        Schema schema = study.schema();
        schema.tables()
                .forEach(table -> label(
                        table.key(),
                        table.title(),
                        study.document().rows(table.key()).size()));
        if (!schema.places().isEmpty() && !study.document().root().path(TRAVEL).isMissingNode()) {
            label(TRAVEL, "Travel", study.document().travelTable().size());
        }
        Optional<Schema.Table> table = schema.table(key);
        table.ifPresentOrElse(
                shown -> records.show(shown, study.document()), () -> travel.show(study, filter.getText()));
        root.setCenter(table.isPresent() ? records.node() : travel.node());
    }

    private void label(String table, String title, long count) {
        ToggleButton button = buttons.computeIfAbsent(table, fresh -> {
            ToggleButton made = new ToggleButton();
            made.setId("table-" + table);
            made.setToggleGroup(tables);
            made.setOnAction(event -> choose(table));
            chooser.getChildren().add(made);
            return made;
        });
        button.setText(count == 0 ? title : title + " " + Numbers.format((double) count));
        button.setSelected(table.equals(key));
    }

    private void add() {
        workspace
                .study()
                .get()
                .schema()
                .table(key)
                .ifPresentOrElse(
                        table -> {
                            filter.clear();
                            workspace.add(table, UnaryOperator.identity());
                        },
                        travel::add);
    }

    private void delete() {
        if (key.equals(TRAVEL)) {
            travel.deleteSelected();
        } else {
            workspace.deleteSelection();
        }
    }
}
