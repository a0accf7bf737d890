package org.caregrid.ui.tables;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.caregrid.files.Cells;
import org.caregrid.files.Field;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;
import org.caregrid.geo.TravelTable;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Numbers;
import org.caregrid.ui.widgets.ChoiceList;
import org.caregrid.ui.widgets.Labels;
import org.caregrid.ui.workspace.Latest;
import org.caregrid.ui.workspace.Workspace;

/** The listed travel values. A table can hold millions, so it is searched and rebuilt in the background. */
final class TravelPairs {
    private record Pair(String from, String to, double value) {}

    private static final int MOST_SHOWN = 5000;
    private static final Field VALUE = Field.of(Field.Type.NUMBER, "Travel", "value");

    private final Workspace<?, ?> workspace;
    private final TableView<Pair> view = new TableView<>();
    private final TableColumn<Pair, String> values = column("Travel", pair -> Numbers.exact(pair.value()));
    private final Label note = Labels.hint("");
    private final VBox root = new VBox(view, note);
    private final Latest<List<Pair>> listing;

    TravelPairs(Workspace<?, ?> workspace) {
        this.workspace = workspace;
        listing = new Latest<>(workspace.desktop(), "Listing the travel table", pairs -> {
            view.getItems().setAll(pairs);
            note.setText(
                    pairs.size() == MOST_SHOWN
                            ? "The first " + Numbers.format(MOST_SHOWN) + " pairs. Filter by a place to see others."
                            : "");
        });
        note.managedProperty().bind(note.textProperty().isNotEmpty());
        values.setCellFactory(same -> new EditableCell<>(
                "", (pair, typed) -> put(pair.from(), pair.to(), typed), workspace.desktop()::inform));
        values.setEditable(true);
        view.getColumns().setAll(List.of(column("From", Pair::from), column("To", Pair::to), values));
        view.setId("travel-pairs");
        view.setEditable(true);
        view.setFixedCellSize(24);
        view.setColumnResizePolicy(TableView.CONSTRAINED_RESIZE_POLICY_ALL_COLUMNS);
        view.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        view.setPlaceholder(
                Labels.hint(
                        "No listed values: travel follows the rule under Travel, on the right. Press + to list a pair, or import a travel table."));
        view.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.DELETE && view.getEditingCell() == null) {
                deleteSelected();
            }
        });
        VBox.setVgrow(view, Priority.ALWAYS);
    }

    private static TableColumn<Pair, String> column(String title, Function<Pair, String> text) {
        TableColumn<Pair, String> column = new TableColumn<>(title);
        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text.apply(cell.getValue())));
        column.setComparator(Columns.NATURAL);
        column.setEditable(false);
        return column;
    }

    Node node() {
        return root;
    }

    void show(ScenarioDocument document, String filter) {
        values.setText(
                VALUE.withUnit(document.root().path("travel").path("unit").asText(""))
                        .heading());
        String wanted = filter.strip().toLowerCase(Locale.ROOT);
        listing.request(() -> {
            Set<String> matching = document.travelTable().ids().stream()
                    .filter(id -> id.toLowerCase(Locale.ROOT).contains(wanted))
                    .collect(Collectors.toSet());
            List<Pair> pairs = new ArrayList<>();
            document.travelTable().forEach((from, to, value) -> {
                if (pairs.size() < MOST_SHOWN && (matching.contains(from) || matching.contains(to))) {
                    pairs.add(new Pair(from, to, value));
                }
            });
            return pairs;
        });
    }

    void add() {
        List<String> places = workspace.study().get().schema().tables().stream()
                .filter(Schema.Table::place)
                .flatMap(table -> workspace.document().rows(table.key()).stream())
                .map(row -> row.path("id").asText())
                .toList();
        if (places.size() < 2) {
            workspace.desktop().inform("Add two places first.");
            return;
        }
        ChoiceList from = new ChoiceList(places, places.get(0));
        ChoiceList to = new ChoiceList(places, places.get(places.size() - 1));
        TextField value = new TextField();
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.setTitle("List a travel value");
        dialog.getDialogPane()
                .setContent(new VBox(
                        6,
                        new Label("From"),
                        from,
                        new Label("To"),
                        to,
                        new Label(values.getText() + ", in this direction"),
                        value));
        dialog.getDialogPane().getButtonTypes().addAll(ButtonType.OK, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(ButtonType.OK).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                put(from.getValue(), to.getValue(), value.getText());
            } catch (BadInputException refused) {
                dialog.setHeaderText(refused.getMessage());
                dialog.getDialogPane().getScene().getWindow().sizeToScene();
                event.consume();
            }
        });
        workspace.desktop().show(dialog);
    }

    private void put(String from, String to, String typed) {
        JsonNode value = Cells.parse(VALUE, typed);
        if (value.isMissingNode() || value.asDouble() < 0) {
            throw new BadInputException("Travel cannot be \"" + typed + "\". Give a number, 0 or more.");
        }
        change("Change travel", table -> {
            TravelTable.Builder builder = table.toBuilder();
            builder.put(from, to, value.asDouble());
            return builder.build();
        });
    }

    void deleteSelected() {
        Set<List<String>> doomed = view.getSelectionModel().getSelectedItems().stream()
                .map(pair -> List.of(pair.from(), pair.to()))
                .collect(Collectors.toSet());
        change("Delete travel values", table -> table.without((from, to) -> doomed.contains(List.of(from, to))));
    }

    private void change(String name, UnaryOperator<TravelTable> change) {
        TravelTable before = workspace.document().travelTable();
        workspace.desktop().background("Changing the travel table", () -> change.apply(before), after -> {
            if (workspace.document().travelTable().equals(before)) {
                workspace.edit(name, document -> document.withTravelTable(after));
            } else {
                change(name, change);
            }
        });
    }
}
