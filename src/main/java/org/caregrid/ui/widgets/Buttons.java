package org.caregrid.ui.widgets;

import atlantafx.base.theme.Styles;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.control.Tooltip;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Tool-bar buttons that look the same in every workspace and name themselves to screen readers. */
public final class Buttons {
    private Buttons() {}

    public static Button icon(Ikon icon, String tip, Runnable action) {
        Button button = described(new Button(null, new FontIcon(icon)), tip);
        button.getStyleClass().addAll(Styles.BUTTON_ICON, Styles.FLAT);
        button.setOnAction(event -> action.run());
        return button;
    }

    public static Button labelled(Ikon icon, String label, String tip, Runnable action) {
        Button button = described(new Button(label, new FontIcon(icon)), tip);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** One of a group of tools, of which one is always in hand. The label may be empty. */
    public static ToggleButton tool(Ikon icon, String label, String tip, ToggleGroup group) {
        ToggleButton button = new ToggleButton(label, new FontIcon(icon)) {
            @Override
            public void fire() {
                if (!isSelected()) {
                    super.fire();
                }
            }
        };
        button.setToggleGroup(group);
        return described(button, tip);
    }

    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    private static <B extends ButtonBase> B described(B button, String tip) {
        button.setTooltip(new Tooltip(tip));
        button.setAccessibleText(tip);
        button.setMnemonicParsing(false);
        button.setMinWidth(Region.USE_PREF_SIZE);
        return button;
    }
}
