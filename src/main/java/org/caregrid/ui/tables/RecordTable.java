package org.caregrid.ui.tables;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.InvalidationListener;
import javafx.beans.property.ReadOnlyStringWrapper;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import org.caregrid.files.Field;
import org.caregrid.files.Names;
import org.caregrid.files.ScenarioDocument;
import org.caregrid.files.Schema;
import org.caregrid.files.Trees;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.RecordRef;
import org.caregrid.ui.widgets.Labels;
import org.caregrid.ui.widgets.Menus;
import org.caregrid.ui.workspace.Workspace;

/** One list of a scenario, to sort, filter, edit and paste into. Its selection is the workspace's. */
final class RecordTable {
    record Row(RecordRef ref, JsonNode node) {}

    private static final int WIDEST_COLUMN = 170;

    private final Workspace<?, ?> workspace;
    private final TableView<Row> view = new TableView<>();
    private final ObservableList<Row> rows = FXCollections.observableArrayList();
    private final FilteredList<Row> filtered = new FilteredList<>(rows);
    private final Map<Field, Names> names = new HashMap<>();
    private Schema.Table table;
    private boolean following;

    RecordTable(Workspace<?, ?> workspace, Schema.Table table) {
        this.workspace = workspace;
        this.table = table;
        SortedList<Row> sorted = new SortedList<>(filtered);
        sorted.comparatorProperty().bind(view.comparatorProperty());
        view.setItems(sorted);
        view.setId("records");
        view.setEditable(true);
        view.setFixedCellSize(24);
        view.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        view.getSelectionModel().setCellSelectionEnabled(true);
        view.getSelectionModel().getSelectedCells().addListener((InvalidationListener) cells -> {
            if (!following && view.isFocused()) {
                quietly(() -> workspace.select(view.getSelectionModel().getSelectedItems().stream()
                        .filter(Objects::nonNull)
                        .map(Row::ref)
                        .toList()));
            }
        });
        view.addEventFilter(MouseEvent.MOUSE_PRESSED, event -> {
            if (view.getEditingCell() == null) {
                view.requestFocus();
            }
        });
        view.setOnKeyPressed(this::press);
        view.setOnKeyTyped(this::type);
        view.setContextMenu(new ContextMenu(
                Menus.item("Copy", this::copy),
                Menus.item("Paste", this::paste),
                Menus.item("Delete rows", workspace::deleteSelection)));
        workspace.selection().addListener((source, old, selected) -> {
            if (!following) {
                showSelection(true);
            }
        });
    }

    Node node() {
        return view;
    }

    void show(Schema.Table shown, ScenarioDocument document) {
        boolean sameColumns =
                shown.fields().equals(table.fields()) && !view.getColumns().isEmpty();
        boolean wasEmpty = rows.isEmpty();
        table = shown;
        names.clear();
        List<JsonNode> nodes = document.rows(shown.key());
        int column = Math.max(0, view.getFocusModel().getFocusedCell().getColumn());
        quietly(() -> {
            view.getSelectionModel().clearSelection();
            rows.setAll(IntStream.range(0, nodes.size())
                    .mapToObj(index ->
                            new Row(ScenarioDocument.refOf(shown.key(), nodes.get(index), index), nodes.get(index)))
                    .toList());
            if (!sameColumns || wasEmpty) {
                view.getSortOrder().clear();
                view.getColumns()
                        .setAll(shown.fields().stream().map(this::column).toList());
                view.scrollTo(0);
            }
            view.getFocusModel().focus(0, view.getVisibleLeafColumn(sameColumns ? column : 0));
        });
        view.setPlaceholder(Labels.hint(
                nodes.isEmpty()
                        ? "No " + shown.title().toLowerCase(Locale.ROOT)
                                + " yet. Press + to add one, paste from a spreadsheet, or drop a spreadsheet here (Data ▸ Import a file)."
                        : "Nothing matches the filter."));
        showSelection(!sameColumns);
    }

    void filter(String text) {
        String wanted = text.strip().toLowerCase(Locale.ROOT);
        quietly(() -> filtered.setPredicate(
                wanted.isEmpty()
                        ? null
                        : row -> table.fields().stream()
                                .anyMatch(field -> text(row, field)
                                        .toLowerCase(Locale.ROOT)
                                        .contains(wanted))));
        showSelection(false);
    }

    private Names names(Field field) {
        return names.computeIfAbsent(
                field, fresh -> new Names(field, workspace.study().get().document()));
    }

    private String text(Row row, Field field) {
        return names(field).format(Trees.at(row.node(), field.path()));
    }

    private TableColumn<Row, String> column(Field field) {
        TableColumn<Row, String> column = new TableColumn<>(field.heading());

        column.setCellValueFactory(cell -> new ReadOnlyStringWrapper(text(cell.getValue(), field)));
        column.setCellFactory(same -> new EditableCell<>(
                field.hint(),
                (row, typed) -> RecordEdits.commit(
                        workspace, List.of(row.ref()), field, names(field).parse(typed)),
                workspace.desktop()::inform));
        column.setEditable(field.type() != Field.Type.RECORDS);
        column.setReorderable(false);
        column.setComparator(Columns.NATURAL);
        column.setPrefWidth(Math.max(
                Columns.width(field.heading(), Stream.of("Z000")),
                Math.min(WIDEST_COLUMN, Columns.width("", rows.stream().map(row -> text(row, field))))));
        return column;
    }

    private void showSelection(boolean reveal) {
        Set<RecordRef> selected = workspace.selection().get();
        int[] indexes = IntStream.range(0, view.getItems().size())
                .filter(index -> selected.contains(view.getItems().get(index).ref()))
                .toArray();
        TableColumn<Row, ?> column = view.getVisibleLeafColumn(
                Math.max(0, view.getFocusModel().getFocusedCell().getColumn()));
        quietly(() -> {
            view.getSelectionModel().clearSelection();
            // One event for each run of rows: selecting thousands one by one takes seconds.
            for (int first = 0, last = 0; first < indexes.length; first = ++last) {
                while (last + 1 < indexes.length && indexes[last + 1] == indexes[last] + 1) {
                    last++;
                }
                view.getSelectionModel().selectRange(indexes[first], column, indexes[last], column);
            }
        });
        if (reveal && indexes.length > 0) {
            view.scrollTo(Math.max(0, indexes[0] - 3));
        }
    }

    private void quietly(Runnable change) {
        boolean before = following;
        following = true;
        try {
            change.run();
        } finally {
            following = before;
        }
    }

    private void press(KeyEvent event) {
        if (view.getEditingCell() != null) {
            return;
        }
        if (CellClipboard.COPY.match(event)) {
            copy();
        } else if (CellClipboard.PASTE.match(event)) {
            paste();
        } else if (event.getCode() == KeyCode.DELETE) {
            workspace.deleteSelection();
        } else {
            return;
        }
        event.consume();
    }

    /** Typing over a cell starts to edit it, as in a spreadsheet. */
    private void type(KeyEvent event) {
        TablePosition<?, ?> focus = view.getFocusModel().getFocusedCell();
        boolean printable = !event.getCharacter().isBlank()
                && !Character.isISOControl(event.getCharacter().charAt(0))
                && !event.isShortcutDown();
        if (printable && view.getEditingCell() == null && focus.getRow() >= 0 && focus.getColumn() >= 0) {
            view.edit(focus.getRow(), view.getVisibleLeafColumn(focus.getColumn()));
            if (view.getScene().getFocusOwner() instanceof TextField input) {
                input.setText(event.getCharacter());
                input.end();
            }
        }
    }

    private SortedMap<Integer, SortedSet<Integer>> selectedCells() {
        SortedMap<Integer, SortedSet<Integer>> cells = new TreeMap<>();
        for (TablePosition<?, ?> cell : view.getSelectionModel().getSelectedCells()) {
            cells.computeIfAbsent(cell.getRow(), row -> new TreeSet<>()).add(Math.max(0, cell.getColumn()));
        }
        return cells;
    }

    private void copy() {
        CellClipboard.write(selectedCells().entrySet().stream()
                .map(row -> row.getValue().stream()
                        .map(column -> text(
                                view.getItems().get(row.getKey()),
                                table.fields().get(column)))
                        .toList())
                .toList());
    }

    /** Pastes from the first selected cell; with none selected, as new rows. */
    private void paste() {
        Optional<Map.Entry<Integer, SortedSet<Integer>>> corner =
                selectedCells().entrySet().stream().findFirst();
        List<RecordRef> records = view.getItems().stream()
                .skip(corner.map(Map.Entry::getKey).orElse(rows.size()))
                .map(Row::ref)
                .toList();
        List<Field> fields = table.fields()
                .subList(
                        corner.map(row -> row.getValue().first()).orElse(0),
                        table.fields().size());
        List<List<String>> lines = CellClipboard.read();
        try {
            RecordEdits.paste(workspace, table, records, fields, lines);
        } catch (BadInputException refused) {
            workspace.desktop().fail("Paste", refused.getMessage());
        }
    }
}
