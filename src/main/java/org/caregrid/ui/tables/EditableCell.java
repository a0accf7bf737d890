package org.caregrid.ui.tables;

import atlantafx.base.theme.Styles;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.css.PseudoClass;
import javafx.geometry.Pos;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.caregrid.plan.BadInputException;
import org.caregrid.plan.Direction;
import org.jspecify.annotations.Nullable;

/** A cell that is edited as text. Leaving it keeps what was typed; text that is refused stays there to be mended. */
final class EditableCell<R> extends TableCell<R, String> {
    private static final PseudoClass LEFT_OUT = PseudoClass.getPseudoClass("left-out");

    private final String hint;
    private final BiConsumer<R, String> commit;
    private final Consumer<String> complain;

    /** {@code commit} throws {@link BadInputException} to refuse the text. */
    EditableCell(String hint, BiConsumer<R, String> commit, Consumer<String> complain) {
        this.hint = hint;
        this.commit = commit;
        this.complain = complain;
        // Numbers too: the panel is narrow, and one that its edge cut short would read as another.
        setAlignment(Pos.CENTER_LEFT);
    }

    @Override
    protected void updateItem(@Nullable String item, boolean empty) {
        super.updateItem(item, empty);
        if (!isEditing()) {
            showText();
        }
    }

    private void showText() {
        boolean leftOut = getItem() != null && getItem().isEmpty();
        pseudoClassStateChanged(LEFT_OUT, leftOut);
        setText(isEmpty() ? null : leftOut ? hint : Direction.forDisplay(getItem()));
        setGraphic(null);
    }

    @Override
    public void startEdit() {
        super.startEdit();
        if (!isEditing()) {
            return;
        }
        R row = getTableView().getItems().get(getIndex());
        String before = getItem();
        TextField input = new TextField(before);
        AtomicBoolean settled = new AtomicBoolean();
        Runnable settle = () -> {
            try {
                if (!settled.getAndSet(true) && !input.getText().equals(before)) {
                    commit.accept(row, input.getText());
                }

            } catch (BadInputException refused) {
                settled.set(false);
                input.pseudoClassStateChanged(Styles.STATE_DANGER, true);
                complain.accept(refused.getMessage());
            }
        };
        TableView<R> table = getTableView();
        input.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (event.getCode() == KeyCode.ENTER || event.getCode() == KeyCode.ESCAPE) {
                event.consume();
                settled.set(event.getCode() == KeyCode.ESCAPE);
                settle.run();
                if (settled.get()) {
                    table.requestFocus();
                    table.edit(-1, null);
                }
            }
        });
        input.focusedProperty().addListener((source, had, has) -> {
            if (!has) {
                Platform.runLater(settle);
            }
        });
        setText(null);
        setGraphic(input);
        input.requestFocus();
        input.selectAll();
    }

    @Override
    public void cancelEdit() {
        super.cancelEdit();
        showText();
    }
}
