package org.caregrid.ui.tables;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Supplier;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.TableView;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.caregrid.plan.BadInputException;
import org.caregrid.ui.widgets.Menus;
import org.caregrid.ui.workspace.Desktop;

/**
 * Copy, paste and delete for a table of data, by key and by menu.
 *
 * @param paste throws {@link BadInputException} to refuse the cells
 */
record TableCommands(
        Desktop desktop,
        Supplier<List<List<String>>> selectedCells,
        Consumer<List<List<String>>> paste,
        Runnable delete) {
    void addTo(TableView<?> view) {
        view.setContextMenu(new ContextMenu(
                Menus.item("Copy", this::copyCells),
                Menus.item("Paste", this::pasteCells),
                Menus.item("Delete rows", delete)));
        view.setOnKeyPressed(event -> {
            if (view.getEditingCell() == null) {
                press(event);
            }
        });
    }

    private void press(KeyEvent event) {
        if (CellClipboard.COPY.match(event)) {
            copyCells();
        } else if (CellClipboard.PASTE.match(event)) {
            pasteCells();
        } else if (event.getCode() == KeyCode.DELETE) {
            delete.run();
        } else {
            return;
        }
        event.consume();
    }

    private void copyCells() {
        CellClipboard.write(selectedCells.get());
    }

    private void pasteCells() {
        try {
            paste.accept(CellClipboard.read());
        } catch (BadInputException refused) {
            desktop.fail("Nothing was pasted", refused.getMessage());
        }
    }
}
