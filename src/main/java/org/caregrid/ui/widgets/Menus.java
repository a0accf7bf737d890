package org.caregrid.ui.widgets;

import java.util.function.Consumer;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCombination;
import org.caregrid.plan.Direction;

/** Menu items in one line. Their text is shown as it is, underscores too. */
public final class Menus {
    private Menus() {}

    public static MenuItem item(String text, Runnable action) {
        MenuItem item = new MenuItem(Direction.forDisplay(text));
        item.setMnemonicParsing(false);
        item.setOnAction(event -> action.run());
        return item;
    }

    /** {@code keys} is such as "Shortcut+S". */
    public static MenuItem item(String text, String keys, Runnable action) {
        MenuItem item = item(text, action);
        item.setAccelerator(KeyCombination.keyCombination(keys));
        return item;
    }

    public static MenuItem check(String text, boolean on, Consumer<Boolean> switched) {
        CheckMenuItem item = new CheckMenuItem(text);
        item.setMnemonicParsing(false);
        item.setSelected(on);
        item.selectedProperty().addListener((source, old, selected) -> switched.accept(selected));
        return item;
    }
}
